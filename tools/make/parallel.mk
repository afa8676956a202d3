# The MPI and the OpenMP example. Each compares its result with the serial one.

PARALLEL := $(BUILD)/fortran/examples/parallel
MPIFC ?= mpifort
# As root in a container, and on a machine with one core, Open MPI has to be told that it may run.
MPIRUN ?= mpirun --allow-run-as-root --oversubscribe

.PHONY: test-mpi test-openmp mpi

test: test-mpi test-openmp

mpi:
	@$(NEED) libopenmpi-dev:$(MPIFC) openmpi-bin:$(firstword $(MPIRUN))

$(PARALLEL)/mpi_blade: private FC := $(MPIFC)
$(PARALLEL)/mpi_blade: | mpi
$(PARALLEL)/openmp_table: private LDLIBS += -fopenmp

test-mpi: $(PARALLEL)/mpi_blade
	$(MPIRUN) -n 2 $< >$<.out
	grep 'on 2 ranks' $<.out

test-openmp: $(PARALLEL)/openmp_table
	OMP_NUM_THREADS=4 $< >$<.out
	grep 'on 4 threads' $<.out
