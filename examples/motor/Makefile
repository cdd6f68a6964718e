# A motor's current loop, with a simulated motor, in QEMU. FASTM is libfastm's source tree.
#   make run                               Cortex-M4F, with libfastm
#   make run CORE=m0plus
#   make run CORE=m0plus SOFT_FLOAT=yes    with libfastm's arithmetic too
#   make run TRIG=picolibc                 without libfastm
FASTM ?= ../..
CORE = m4f
TRIG = fastm
SOFT_FLOAT = no

CC = arm-none-eabi-gcc
# _GNU_SOURCE declares sincosf.
CFLAGS = -O2 -mthumb $(cpu_$(CORE)) --specs=picolibc.specs -D_GNU_SOURCE \
	-ffunction-sections -fdata-sections
cpu_m0plus = -mcpu=cortex-m0plus
cpu_m4f = -mcpu=cortex-m4 -mfloat-abi=hard
machine_m0plus = microbit
machine_m4f = mps2-an386
source_fastm = -DFASTM_FLOAT_PRECISION=5 $(helpers_$(SOFT_FLOAT)) '$(FASTM)/shim/fastm.c'
helpers_yes = -DFASTM_SOFT_FLOAT
IMAGE = $(CORE)-$(TRIG)$(if $(helpers_$(SOFT_FLOAT)),-soft-float).elf

# The memory map of QEMU's machines, with output through the debugger. Use your board's instead.
BOARD = --oslib=semihost --crt0=semihost \
	-Wl,--defsym=__flash=0,--defsym=__flash_size=0x40000 \
	-Wl,--defsym=__ram=0x20000000,--defsym=__ram_size=0x4000

$(IMAGE): main.c current_loop.c motor.c current_loop.h motor.h drive.h
	$(CC) $(CFLAGS) $(BOARD) -Wl,--gc-sections $(filter %.c,$^) $(source_$(TRIG)) -lm -o $@

run: $(IMAGE)
	qemu-system-arm -M $(machine_$(CORE)) -display none -monitor none -serial none \
	  -semihosting-config enable=on,target=native -kernel $<

clean:
	rm -f *.elf

.PHONY: run clean
