!> Looks up one table of a gas's heat capacity from OpenMP threads. A spline never changes, so they
!> share it; each has a cursor of its own.
program openmp_table
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use omp_lib, only: omp_get_thread_num
  use minspline
  implicit none
  integer, parameter :: CELLS = 200000
  real(real64), parameter :: KELVIN(*) = [200, 300, 400, 600, 800, 1200, 1600, 2000]
  real(real64), parameter :: CAPACITY(*) = [1002, 1005, 1013, 1051, 1099, 1173, 1219, 1249]
  real(real64), save :: temperature(CELLS), heat_capacity(CELLS)
  type(minspline_spline) :: table
  type(minspline_cursor) :: cursor
  integer :: cell, threads

  do cell = 1, CELLS
    temperature(cell) = 1100 + 850*sin(1e-3_real64*cell)
  end do
  call minspline_fit_shape(KELVIN, CAPACITY, table)

  threads = 0
  !$omp parallel do firstprivate(cursor) reduction(max: threads)
  do cell = 1, CELLS
    call table%near(temperature(cell), cursor, heat_capacity(cell))
    threads = max(threads, omp_get_thread_num() + 1)
  end do

  do cell = 1, CELLS
    if (transfer(heat_capacity(cell), 0_int64) /= transfer(table%value(temperature(cell)), 0_int64)) error stop 'differs'
  end do
  if (.not. all(heat_capacity > 1000)) error stop 'no values'
  print '(i0, a, i0, a)', CELLS, ' cells on ', threads, ' threads have the bits of the serial result'
end program openmp_table
