! The functions of libminspline behind the 1985 routines, which take REAL and INTEGER of any kind.
! This is no module, so that each routine compiles alone and in any order.

#ifndef MINSPLINE_COMMON_SIZE
#define MINSPLINE_COMMON_SIZE 50
#endif

type, bind(c) :: c_caller
  integer(c_size_t) :: real_size = storage_size(1.0)/8
  integer(c_size_t) :: integer_size = storage_size(1)/8
  integer(c_size_t) :: common_size = MINSPLINE_COMMON_SIZE
  integer(c_size_t) :: message_length = 0
  integer(c_int) :: is_warning = 0
  character(kind=c_char) :: message(320)
end type c_caller

abstract interface
  subroutine step_printer(step, residual) bind(c)
    import
    integer(c_size_t), value :: step
    real(c_double), value :: residual
  end subroutine step_printer

  function sample_writer(index, count, x, y) bind(c) result(failed)
    import
    integer(c_size_t), value :: index, count
    real(c_double), value :: x, y
    integer(c_int) :: failed
  end function sample_writer
end interface

interface
  subroutine c_zero(a, x, n, itmax, eps, iflag, tl, tr, d, id, print_step, caller) &
      bind(c, name='minspline_f77_zero')
    import
    type(*) :: a(*), x(*), n, itmax, eps, iflag, tl, tr, d(*), id(*)
    procedure(step_printer) :: print_step
    type(c_caller), intent(inout) :: caller
  end subroutine c_zero

  subroutine c_comput(a, fx, n, x, tl, tr, d, id, caller) bind(c, name='minspline_f77_comput')
    import
    type(*) :: a(*), fx(*), n, x(*), tl, tr, d(*), id(*)
    type(c_caller), intent(inout) :: caller
  end subroutine c_comput

  subroutine c_poly(a, t, pp, m, f, li, tx, d, id, caller) bind(c, name='minspline_f77_poly')
    import
    type(*) :: a(*), t(*), pp(4, *), m, f(*), li, tx(*), d(*), id(*)
    type(c_caller), intent(inout) :: caller
  end subroutine c_poly

  subroutine c_trid(sub, diag, sup, b, n, caller) bind(c, name='minspline_f77_trid')
    import
    type(*) :: sub(*), diag(*), sup(*), b(*), n
    type(c_caller), intent(inout) :: caller
  end subroutine c_trid

  subroutine c_datafl(tx, pp, li, mm, jder, write_sample, caller) bind(c, name='minspline_f77_datafl')
    import
    type(*) :: tx(*), pp(4, *), li, mm, jder
    procedure(sample_writer) :: write_sample
    type(c_caller), intent(inout) :: caller
  end subroutine c_datafl
end interface
