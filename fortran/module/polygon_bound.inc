! The body of minspline_bound(t, y), for reals of any kind.
bound%form = MINSPLINE_BOUND_POLYGON
allocate (bound%t(size(t, kind=c_size_t)), bound%y(size(y, kind=c_size_t)), stat=bound%failed)
if (bound%failed /= 0) return
bound%t(:) = as_double(t)
bound%y(:) = as_double(y)
