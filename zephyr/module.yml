name: fastm
build:
  cmake: zephyr
  kconfig: zephyr/Kconfig
