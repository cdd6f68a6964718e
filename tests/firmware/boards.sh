# shellcheck shell=bash disable=SC2034
# How to build for, and run on, each of QEMU's boards.
# shellcheck source=tests/linking/common.sh
. "$SOURCE_DIR/tests/linking/common.sh"

# use_board NAME: sets HOST, CPU_FLAGS, LONG_DOUBLE_BITS, MEMORY and EMULATOR.
use_board() {
    HOST=arm-none-eabi LONG_DOUBLE_BITS=64
    MEMORY=__flash=0,--defsym=__ram=0x20000000
    case $1 in
    m0)
        CPU_FLAGS='-mthumb -mcpu=cortex-m0'
        EMULATOR='qemu-system-arm -M microbit -global nrf51-soc.flash-size=0x200000'
        ;;
    m3) CPU_FLAGS='-mthumb -mcpu=cortex-m3' EMULATOR='qemu-system-arm -M mps2-an385' ;;
    m4f) CPU_FLAGS='-mthumb -mcpu=cortex-m4 -mfloat-abi=hard' EMULATOR='qemu-system-arm -M mps2-an386' ;;
    m7) CPU_FLAGS='-mthumb -mcpu=cortex-m7 -mfloat-abi=hard' EMULATOR='qemu-system-arm -M mps2-an500' ;;
    rv32imac) CPU_FLAGS='-march=rv32imac -mabi=ilp32' EMULATOR='-cpu rv32,f=false,d=false' ;;
    rv32imafc) CPU_FLAGS='-march=rv32imafc -mabi=ilp32f' EMULATOR='-cpu rv32,d=false' ;;
    esac
    if [[ $1 == rv32* ]]; then
        HOST=riscv64-unknown-elf LONG_DOUBLE_BITS=128
        MEMORY=__flash=0x80000000,--defsym=__ram=0x80200000
        EMULATOR="qemu-system-riscv32 -M virt -bios none $EMULATOR"
    fi
}

# use_libc picolibc|newlib|nano: sets LIBC, TARGET_CFLAGS and BOARD_FLAGS.
use_libc() {
    LIBC=$1
    TARGET_CFLAGS="-O2 $CPU_FLAGS"
    case $1 in
    picolibc) TARGET_CFLAGS+=' --specs=picolibc.specs' ;;
    nano) TARGET_CFLAGS+=' --specs=nano.specs' ;;
    esac
    if [ "$1" = picolibc ]; then
        BOARD_FLAGS=(--oslib=semihost --crt0=semihost
            "-Wl,--defsym=$MEMORY,--defsym=__flash_size=0x200000,--defsym=__ram_size=0x4000")
    else
        target_cc "${TEST_FLAGS[@]}" -c "$SOURCE_DIR/tests/firmware/newlib_start.c"
        BOARD_FLAGS=(--specs=rdimon.specs newlib_start.o
            '-Wl,--gc-sections,--section-start=.vectors=0,-u,vectors,-Tdata=0x20000000'
            '-Wl,--defsym=initial_stack=0x20004000,--defsym=coprocessor_access=0xe000ed88')
    fi
}

target_cc() {
    # shellcheck disable=SC2086
    "$HOST-gcc" $TARGET_CFLAGS "$@"
}

# firmware ELF ARGUMENT...
firmware() {
    target_cc "${TEST_FLAGS[@]}" "${BOARD_FLAGS[@]}" -o "$@"
}

# emulate ELF: with the firmware's output and exit status. Firmware that faults may spin for ever.
emulate() {
    # shellcheck disable=SC2086
    timeout 300 $EMULATOR -display none -monitor none -serial none \
        -semihosting-config enable=on,target=native -kernel "$1" 2>&1
}
