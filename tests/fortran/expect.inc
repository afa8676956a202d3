! Assertions for the Fortran tests. Include this after a program's `contains`.

subroutine expect(holds, what)
  logical, intent(in) :: holds
  character(len=*), intent(in) :: what
  if (holds) return
  print '(2a)', 'failed: ', what
  error stop 1
end subroutine expect
