# A weather sensor's arithmetic, in QEMU. FASTM is libfastm's source tree.
#   make run                  Cortex-M4F, with libfastm
#   make run CORE=m0plus
#   make run MATH=picolibc    without libfastm
FASTM ?= ../..
CORE = m4f
MATH = fastm

CC = arm-none-eabi-gcc
CFLAGS = -O2 -mthumb $(cpu_$(CORE)) --specs=picolibc.specs \
	-ffunction-sections -fdata-sections
cpu_m0plus = -mcpu=cortex-m0plus
cpu_m4f = -mcpu=cortex-m4 -mfloat-abi=hard
machine_m0plus = microbit
machine_m4f = mps2-an386
# FASTM_EXTRA asks for the standard names of powf and logf.
source_fastm = -DFASTM_EXTRA -DFASTM_FLOAT_PRECISION=5 '$(FASTM)/shim/fastm.c'

# The memory map of QEMU's machines, with output through the debugger. Use your board's instead.
BOARD = --oslib=semihost --crt0=semihost \
	-Wl,--defsym=__flash=0,--defsym=__flash_size=0x40000 \
	-Wl,--defsym=__ram=0x20000000,--defsym=__ram_size=0x4000

$(CORE)-$(MATH).elf: main.c weather.c weather.h
	$(CC) $(CFLAGS) $(BOARD) -Wl,--gc-sections $(filter %.c,$^) $(source_$(MATH)) -lm -o $@

run: $(CORE)-$(MATH).elf
	qemu-system-arm -M $(machine_$(CORE)) -display none -monitor none -serial none \
	  -semihosting-config enable=on,target=native -kernel $<

clean:
	rm -f *.elf

.PHONY: run clean
