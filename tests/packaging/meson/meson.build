# A user's project that lists m first, under flags of its own that would break libfastm.
project('parent', 'c', default_options: ['c_std=c99', 'warning_level=2', 'werror=true'])
add_global_arguments('-D_GNU_SOURCE', language: 'c')
m = meson.get_compiler('c').find_library('m')

executable('standard', 'calls.c', dependencies: [m, dependency('fastm', version: '>= 0.2')])
executable('extra', 'calls.c', dependencies: [m, dependency('fastm-extra'), dependency('fastm-soft-float')],
  build_by_default: false)
executable('explicit', 'precisions.c', dependencies: [dependency('fastm'), dependency('fastm-core')],
  build_by_default: false)
if not meson.is_cross_build()
  shared_module('plugin', 'plugin.c', dependencies: [m, dependency('fastm')])
endif
