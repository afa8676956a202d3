!> A density that stays positive, a table that stays monotone, and a wall within its tolerance.
program bounds
  use minspline
  implicit none
  real :: t(6) = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0], y(6) = [9.0, 0.3, 0.1, 0.0, 0.0, 4.0]
  type(minspline_spline) :: density, table, wall
  type(minspline_contact), allocatable :: contacts(:)
  integer :: i

  call minspline_fit_positive(t, y, density)
  call minspline_fit_monotone(t, y, table)
  call minspline_fit_strip(t, y, wall, lower=minspline_bound(t, y - 0.5), &
                           upper=minspline_bound(9.0), contacts=contacts)
  if (.not. wall%is_valid()) error stop wall%message()

  print *, density%value(1.5), table%value(1.5), wall%value(1.5)
  do i = 1, size(contacts)
    print '(a, i0, a, 2f8.4)', 'interval ', contacts(i)%interval, ' meets a bound:', contacts(i)%from, contacts(i)%to
  end do
end program bounds
