# Whatever the user's flags, arithmetic is done as written: the range reduction depends on its
# order, and scalar and vector code must fuse the same operations. Linking with a fast-math flag
# would also turn on flush-to-zero in every process that loads the result.
without_fast_math = $(patsubst -Ofast,-O3,$(filter-out -ffast-math -funsafe-math-optimizations,$1))
override CFLAGS := $(call without_fast_math,$(CFLAGS)) -fno-fast-math -ffp-contract=off
override LDFLAGS := $(call without_fast_math,$(LDFLAGS))
