!> Spreads the sections of a blade over MPI ranks. Each rank fits the thickness of its own sections
!> and resamples it; the library needs no set-up, and starts no thread that would compete with them.
program mpi_blade
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use mpi_f08
  use minspline
  implicit none
  integer, parameter :: SECTIONS = 37, STATIONS = 200
  real(real64) :: blade(STATIONS, SECTIONS), serial(STATIONS, SECTIONS)
  real(real64), allocatable :: own(:, :)
  integer, allocatable :: before(:)
  integer :: rank, ranks, i

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call MPI_Comm_size(MPI_COMM_WORLD, ranks)

  allocate (before(0:ranks))
  before(:) = [(i*SECTIONS/ranks, i=0, ranks)]
  allocate (own(STATIONS, before(rank) + 1:before(rank + 1)))
  do i = before(rank) + 1, before(rank + 1)
    call resample(i, own(:, i))
  end do
  call MPI_Gatherv(own, size(own), MPI_REAL8, blade, STATIONS*(before(1:) - before(:ranks - 1)), &
                   STATIONS*before, MPI_REAL8, 0, MPI_COMM_WORLD)

  if (rank == 0) then
    do i = 1, SECTIONS
      call resample(i, serial(:, i))
    end do
    if (any(transfer(blade, [0_int64]) /= transfer(serial, [0_int64]))) call MPI_Abort(MPI_COMM_WORLD, 1)
    print '(i0, a, i0, a)', SECTIONS, ' sections on ', ranks, ' ranks have the bits of the serial result'
  end if
  call MPI_Finalize()

contains

  !> A section that thins towards the tip, known at a few points.
  subroutine resample(section, thickness)
    integer, intent(in) :: section
    real(real64), intent(out) :: thickness(STATIONS)
    real(real64), parameter :: X(*) = [0, 1, 3, 10, 20, 30, 50, 70, 90, 100]/100.0_real64
    type(minspline_spline) :: spline
    character(len=200) :: message
    integer :: stat, j
    call minspline_fit_shape(X, sqrt(X)*(1 - X)/(3 + 0.1_real64*section), spline, stat=stat, errmsg=message)
    if (stat == 0) call spline%evaluate([(j, j=1, STATIONS)]/real(STATIONS, real64), thickness, stat=stat, errmsg=message)
    if (stat == 0) return
    print '(a)', trim(message)
    call MPI_Abort(MPI_COMM_WORLD, stat)
  end subroutine resample
end program mpi_blade
