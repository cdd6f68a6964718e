# For use as a subproject: the dependencies that fastm.wrap lists, as static libraries.
# Only what a project links is compiled. docs/installing.md has the options.
project('fastm', 'c', version: '0.3.0', license: 'MIT', meson_version: '>= 0.57')

fs = import('fs')
cc = meson.get_compiler('c')
if cc.get_argument_syntax() != 'gcc' and cc.get_id() != 'clang-cl'
  error('libfastm needs GCC or clang')
endif
# clang-cl takes GCC's options only behind a prefix.
dash = cc.get_id() == 'clang-cl' ? '-clang:-' : '-'

ladder_file = fs.read('libfastm/instance/ladder.h')
precisions = ladder_file.split('LADDER_TEXT "')[1].split('"')[0].split(', ')
float_precisions = []
foreach precision : precisions
  if precision.to_int() <= 7
    float_precisions += precision
  endif
endforeach

configured = []
foreach name, choices : {'precision': precisions, 'float_precision': float_precisions}
  value = get_option(name)
  if value in choices
    configured += '-DFASTM_@0@=@1@'.format(name.to_upper(), value)
  elif value != ''
    error('There is no @0@ \'@1@\'; choose one of: @2@'.format(name, value, ' '.join(choices)))
  endif
endforeach

# These follow the project's flags, and so win. libfastm/Makemodule.am has the reasons. The project's
# warnings are for its own code.
options = ['-DFASTM_CONTRACTION_IS_OFF', '-w']
foreach option : ['std=gnu11', 'fno-fast-math', 'ffp-contract=off', 'fno-builtin', 'fno-lto',
    'ffunction-sections', 'fdata-sections']
  options += dash + option
endforeach
# Nobody steps through sin, so a debug build keeps its speed and size.
if get_option('optimization') in ['0', 'g']
  options += '-O2'
endif
if get_option('reproducible')
  if get_option('precision') == ''
    error('A reproducible build must set the option precision, since its bits depend on it: ' +
      '14 keeps the bits that the earlier default gave, and 20 is right for new work.')
  endif
  options += '-DFASTM_REPRODUCIBLE=1'
endif
if get_option('section') != ''
  options += '-DFASTM_SECTION=' + get_option('section')
endif
options += get_option('compile_options')

# Meson does not give a subproject the arguments of its parent project, or of a target.
is_bare_metal = cc.get_define('__ELF__') != '' and cc.get_define('__unix__') == ''
flags = ' '.join(cc.cmd_array() + get_option('c_args') + options)
names_cpu = flags.contains('-mcpu=') or flags.contains('-march=') or flags.contains('-mmcu=')
if is_bare_metal and not names_cpu and host_machine.cpu_family() in ['arm', 'avr', 'riscv32', 'riscv64']
  error('libfastm would be compiled for the compiler\'s default CPU. Name yours in the cross ' +
    'file\'s c_args, or in the option fastm:compile_options.')
endif

# In a reproducible build, an optimiser would work out a caller's sin(0.5) itself, to other bits.
no_folding = {'TRIG': [], 'EXTRA': []}
foreach line : fs.read('libfastm/instance/function_list.h').split('\n')
  if get_option('reproducible') and line.strip().startswith('ROW(') and not line.contains('UNNAMED')
    row = line.split('(')[1].split(', ')
    flag = dash + 'fno-builtin-' + row[0]
    no_folding += {row[3]: no_folding[row[3]] + [flag, flag + 'f']}
  endif
endforeach

common = {'sources': 'shim/fastm.c', 'pic': not is_bare_metal, 'build_by_default': false,
  'override_options': ['unity=off']}
headers = include_directories('libfastm/include', is_system: true)

# Their <math.h> would send some calls to the extra functions elsewhere.
math_flags = []
if cc.get_define('__MINGW32__') != ''
  math_flags += '-D__CRT__NO_INLINE'
elif is_bare_metal
  math_flags += '-I' + meson.current_source_dir() / 'libfastm/include/fastm/overlay'
endif

# Linked whole, the standard names win wherever -lm stands, and where only a library calls them.
standard_names = options + configured + ['-DFASTM_NO_EXPLICIT_NAMES']
fastm_dep = declare_dependency(include_directories: headers, compile_args: no_folding['TRIG'],
  link_whole: static_library('fastm', c_args: standard_names, kwargs: common))
fastm_extra_dep = declare_dependency(dependencies: fastm_dep,
  compile_args: ['-DFASTM_EXTRA'] + math_flags + no_folding['EXTRA'],
  link_whole: static_library('fastm-extra', kwargs: common,
    c_args: standard_names + ['-DFASTM_ONLY_EXTRA']))

# Unless float has a precision of its own, the configured functions serve as one of the named.
shared = get_option('precision')
if shared == ''
  shared = ladder_file.split('DEFAULT_PRECISION ')[1].split()[0]
endif
explicit_names = options + configured + ['-DFASTM_NO_STANDARD_NAMES']
if get_option('float_precision') not in ['', shared]
  explicit_names += '-DFASTM_NO_NAMED_PRECISION'
  shared = ''
endif
core = [static_library('fastm-core', c_args: explicit_names, kwargs: common)]
foreach precision : precisions
  if precision != shared
    core += static_library('fastm-p' + precision, kwargs: common,
      c_args: options + ['-DFASTM_PRECISION=' + precision, '-DFASTM_TAG=_p' + precision])
  endif
endforeach
fastm_core_dep = declare_dependency(include_directories: headers, link_with: core)

fastm_soft_float_dep = declare_dependency(link_whole: static_library('fastm-soft-float', c_args: options,
  kwargs: common + {'sources': 'shim/soft_float.c'}))

meson.override_dependency('fastm', fastm_dep)
meson.override_dependency('fastm-extra', fastm_extra_dep)
meson.override_dependency('fastm-core', fastm_core_dep)
meson.override_dependency('fastm-soft-float', fastm_soft_float_dep)
