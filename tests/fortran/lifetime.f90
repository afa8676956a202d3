!> A spline behaves as a value. Under valgrind, this shows that none leaks or is freed twice.
program lifetime
  use minspline
  implicit none

  type :: blade
    type(minspline_spline) :: hub
    type(minspline_spline), allocatable :: sections(:)
  end type blade

  call test_assignment()
  call test_arrays()
  call test_components()
  print '(a)', 'lifetime: passed'

contains

  include 'expect.inc'

  function level(height) result(spline)
    integer, intent(in) :: height
    type(minspline_spline) :: spline
    call minspline_fit_shape([0.0, 1.0], real([height, height]), spline)
  end function level

  elemental integer function height_of(spline)
    type(minspline_spline), intent(in) :: spline
    height_of = 0
    if (spline%is_valid()) height_of = nint(spline%value(0.5))
  end function height_of

  subroutine forget(spline)
    type(minspline_spline), intent(out) :: spline
    call expect(.not. spline%is_valid(), 'intent(out) empties a spline')
  end subroutine forget

  subroutine test_assignment()
    type(minspline_spline) :: original, copy, failed
    class(minspline_spline), allocatable :: sourced
    original = level(1)
    copy = original
    allocate (sourced, source=original)
    original = level(2)
    call expect(height_of(copy) == 1 .and. height_of(sourced) == 1, 'a copy outlives its original')
    call original%free()
    call original%free()
    call expect(.not. original%is_valid() .and. height_of(copy) == 1, 'free may be called twice')
    block
      type(minspline_spline) :: inner
      inner = level(3)
      copy = inner
    end block
    call expect(height_of(copy) == 3, 'a copy outlives a block')
    call minspline_fit_shape([0.0], [0.0], failed)
    copy = failed
    call expect(copy%status() == MINSPLINE_STATUS_TOO_FEW_POINTS .and. len(copy%message()) > 0, 'a failure is copied')
    call minspline_fit_shape([0.0, 1.0], [4.0, 4.0], copy)
    call expect(copy%status() == 0 .and. len(copy%message()) == 0, 'a new fit clears it')
    call forget(copy)
  end subroutine test_assignment

  subroutine test_arrays()
    type(minspline_spline) :: fixed(3), grid(2, 2)
    type(minspline_spline), allocatable :: grown(:), moved(:)
    integer :: i
    do i = 1, 3
      fixed(i) = level(i)
    end do
    grid = fixed(2)
    grown = fixed(3:1:-1)
    call fixed%free()
    call move_alloc(grown, moved)
    call expect(all(height_of(fixed) == 0) .and. all(height_of(grid) == 2), 'a scalar is copied to each element')
    call expect(all(nint(moved%value(0.5)) == [3, 2, 1]), 'an array is copied')
    moved(1) = moved(3)
    call expect(all(height_of(moved) == [1, 2, 1]), 'one element is copied to another')
  end subroutine test_arrays

  subroutine test_components()
    type(blade) :: one, other
    one%hub = level(5)
    allocate (one%sections(2))
    one%sections(2) = level(6)
    other = one
    deallocate (one%sections)
    call one%hub%free()
    call expect(height_of(other%hub) == 5 .and. all(height_of(other%sections) == [0, 6]), 'components are copied')
  end subroutine test_components
end program lifetime
