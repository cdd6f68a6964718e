"""Runs the preprocessed C of a kernel on polynomials, and records each rounding in a proof.
Whatever it does not understand is an error."""
import operator
import re
import subprocess
from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, Callable

from pycparser import CParser

from algebra import Polynomial, lift
from gappa import Proof, Unproved

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    '+': operator.add, '-': operator.sub, '*': operator.mul, '/': operator.truediv,
    '<<': operator.lshift, '>>': operator.rshift, '&': operator.and_, '|': operator.or_,
    '<': operator.lt, '<=': operator.le, '>': operator.gt, '>=': operator.ge,
    '==': operator.eq, '!=': operator.ne}
THRESHOLDS = ['TINY_EXPONENT', 'SMALL_ANGLE', 'SMALL_SINE', 'SMALL_SLOPE', 'REDUCIBLE_EXPONENT',
              'CLEAR_EXPONENT', 'STEEP_EXPONENT', 'SLOPE_EXPONENT', 'TABLED_TURNS_EXPONENT', 'LEAST_GAP']
REALS = {'real', 'lane', 'double'}


def real_literal(text: str) -> Fraction:
    digits = text.rstrip('fL')
    return Fraction(float.fromhex(digits) if 'x' in digits else float(digits))


class Source:
    """The scalar doubles of x86-64, at one precision, with or without FMA."""

    def __init__(self, root: Path, precision: int, is_fused: bool) -> None:
        self.is_fused = is_fused
        self.is_tested = precision == 23
        whole = preprocessed(root, precision)
        # An @ stands for the suffix of this instance's names.
        text = self.text = re.sub(r'_f64\b' if is_fused else r'_f64_plain\b', '@', whole)
        self.fields = {name: re.findall(r'(\w+)@?;', body) for body, name in
                       re.findall(r'typedef struct \{([^{}]*)\} (\w+)@;', text)}
        self.types = set(re.findall(r'(?:typedef [\w@ ]+|\}) (\w+)@;', text))
        self.types |= {'angle_unit', 'size_t', 'uint32_t', 'uint64_t'}

    @cache
    def function(self, name: str) -> Any:
        found = re.search(rf'[ *]{name}@(\([^;{{]*\)\n\{{\n.*?\n\}})\n', self.text, re.DOTALL)
        if not found:
            raise Unproved(f'there is no function {name}')
        types = ''.join(f'typedef int {name};' for name in self.types)
        return CParser().parse(f'{types} int f{found[1]}'.replace('@', '')).ext[-1]

    @cache
    def table(self, name: str) -> list[Fraction]:
        found = re.search(rf' {name}@?\[\] = \{{(.*?)\}};', self.text, re.DOTALL)
        if not found:
            raise Unproved(f'there is no table {name}')
        entries = re.sub(r'\((double|lane@?|real@)\)|[{}()\s]', '', found[1]).rstrip(',')
        return [real_literal(entry) for entry in entries.split(',')]

    @cache
    def number(self, macro: str) -> float:
        """A threshold, as this instance has it."""
        found = re.search(rf'\nvalue of "{macro}" in instance@ (.*)', self.text)
        assert found, macro
        value = CParser().parse(f'int value = {found[1]};').ext[0].init
        return float(Proof().at_sample(lift(Machine(self, Proof()).run(value))))


@cache
def preprocessed(root: Path, precision: int) -> str:
    """The library, with a line for each threshold at the end of each instance's half turns."""
    def expand(text: str, *options: str) -> str:
        return subprocess.run(['gcc', '-E', '-P', *options, '-'], input=text, text=True,
                              stdout=subprocess.PIPE, check=True).stdout

    text = expand('#include "shim/shim.c"', '-fdirectives-only', f'-I{root}', '-DFASTM_ONLY_TRIG',
                  f'-I{root}/libfastm/include', f'-DFASTM_PRECISION={precision}')
    probes = ''.join(f'value of "{macro}" in INSTANCE(instance) {macro}\n' for macro in THRESHOLDS)
    text = re.sub(r'(?=CALLABLE real arctangent2_pi\()', probes, text)
    return re.sub(r'#pragma.*', '', expand(text, '-fpreprocessed', '-fdirectives-only'))


@dataclass
class Pointer:
    cells: Any
    index: Any = 0

    def __add__(self, offset: int) -> 'Pointer':
        return Pointer(self.cells, self.index + offset)


class Unknown:
    """Bits of a number that varies. They may choose a row of a table, but not a branch."""

    def __bool__(self) -> bool:
        raise Unproved('a branch depends on bits that vary')


class Return(Exception):
    pass


class Machine:
    def __init__(self, source: Source, proof: Proof, **stand_ins: Callable[..., Any]) -> None:
        self.source = source
        self.proof = proof
        self.variables: dict[str, Any] = {}
        # The variables of the last call of each function.
        self.calls: dict[str, dict[str, Any]] = {}
        self.primitives: dict[str, Callable[..., Any]] = {
            'multiply_add': self.multiply_add,
            'magnitude_of': self.magnitude_of,
            'sign_of': proof.is_negative,
            'flip_sign': lambda x, flip: -x if flip else x,
            'is_larger': lambda a, b: proof.is_negative(self.magnitude_of(b) - self.magnitude_of(a)),
            'choose': lambda which, a, b: a if which else b,
            'bits_of': lambda x: Unknown(),
            'leading_half': lambda x: proof.rounded(x, 'float<26,-1074,zr>', 26),
            '__builtin_expect': lambda value, _: value,
            **stand_ins}

    def multiply_add(self, a: Polynomial, b: Polynomial, c: Polynomial) -> Polynomial:
        return self.proof.rounded((a * b if self.source.is_fused else self.proof.rounded(a * b)) + c)

    def magnitude_of(self, x: Polynomial) -> Polynomial:
        return -x if self.proof.is_negative(x) else x

    def call(self, name: str, *arguments: Any) -> Any:
        return self.primitives.get(name, lambda *_: self.enter(name, *arguments))(*arguments)

    def enter(self, name: str, *arguments: Any) -> Any:
        function = self.source.function(name)
        caller = self.variables
        self.variables = self.calls[name] = {
            parameter.name: self.converted(parameter.type, argument)
            for parameter, argument in zip(function.decl.type.args.params, arguments)}
        try:
            return self.run(function.body)
        except Return as result:
            return result.args[0]
        finally:
            self.variables = caller

    def converted(self, declared: Any, value: Any) -> Any:
        names = getattr(declared.type, 'names', [''])
        if names[-1] == 'float' or (isinstance(value, Polynomial) and names[-1] not in REALS | {'void'}):
            raise Unproved(f'no model of a conversion to {names[-1]}')
        if names[-1] == 'void':
            return None
        if isinstance(value, list):
            return dict(zip(self.source.fields[names[-1]], value, strict=True))
        if isinstance(value, dict):
            return dict(value)
        return lift(value) if names[-1] in REALS else value

    def place(self, node: Any) -> Pointer:
        match type(node).__name__:
            case 'ID':
                return Pointer(self.variables, node.name)
            case 'StructRef':
                return Pointer(self.run(node.name), node.field.name)
            case 'ArrayRef':
                array: Pointer = self.run(node.name)
                return array + int(self.run(node.subscript))
        assert node.op == '*'
        target: Pointer = self.run(node.expr)
        return target

    def combine(self, sign: str, a: Any, b: Any) -> Any:
        if isinstance(a, Unknown) or isinstance(b, Unknown):
            return Unknown()
        if isinstance(a, Polynomial) or isinstance(b, Polynomial):
            assert sign in '+-*/'
            return self.proof.rounded(OPERATORS[sign](lift(a), lift(b)))
        return int(Fraction(a, b)) if sign == '/' else OPERATORS[sign](a, b)

    def unary(self, node: Any) -> Any:
        if node.op == '&':
            return self.place(node.expr)
        if node.op == 'sizeof':
            value = self.run(node.expr)
            return 8 * len(value.cells) if isinstance(value, Pointer) else 8
        if node.op in ('*', 'p++', 'p--'):
            place = self.place(node if node.op == '*' else node.expr)
            value = place.cells[place.index]
            if node.op != '*':
                place.cells[place.index] += 1 if node.op == 'p++' else -1
            return value
        steps: dict[str, Any] = {'-': operator.neg, '!': operator.not_, '~': operator.invert}
        return steps[node.op](self.run(node.expr))

    def run(self, node: Any) -> Any:
        match type(node).__name__:
            case 'NoneType':
                pass
            case 'Constant':
                is_real = 'int' not in node.type
                return lift(real_literal(node.value)) if is_real else int(node.value.rstrip('uUL'), 0)
            case 'ID' if node.name in ('RADIANS', 'HALF_TURNS') or node.name.endswith('_estimate'):
                return node.name
            case 'ID' if node.name not in self.variables:
                return Pointer([lift(entry) for entry in self.source.table(node.name)])
            case 'ID' | 'StructRef' | 'ArrayRef':
                place = self.place(node)
                return place.cells[place.index]
            case 'UnaryOp':
                return self.unary(node)
            case 'BinaryOp' if node.op == '&&':
                return self.run(node.left) and self.run(node.right)
            case 'BinaryOp' if node.op == '||':
                return self.run(node.left) or self.run(node.right)
            case 'BinaryOp':
                return self.combine(node.op, self.run(node.left), self.run(node.right))
            case 'TernaryOp' | 'If':
                return self.run(node.iftrue if self.run(node.cond) else node.iffalse)
            case 'Cast':
                return self.converted(node.to_type.type, self.run(node.expr))
            case 'InitList':
                values = [self.run(item) for item in node.exprs]
                return [dict(zip(('high', 'low'), item, strict=True)) if isinstance(item, list)
                        else item for item in values]
            case 'CompoundLiteral':
                return self.converted(node.type.type, self.run(node.init))
            case 'FuncCall':
                return self.call(node.name.name, *map(self.run, node.args.exprs))
            case 'Decl' if node.init:
                self.variables[node.name] = self.converted(node.type, self.run(node.init))
            case 'Decl':
                is_array = type(node.type).__name__ == 'ArrayDecl'
                self.variables[node.name] = Pointer({}) if is_array else defaultdict(dict)
            case 'Assignment':
                value, place = self.run(node.rvalue), self.place(node.lvalue)
                if node.op != '=':
                    value = self.combine(node.op[:-1], place.cells[place.index], value)
                place.cells[place.index] = dict(value) if isinstance(value, dict) else value
            case 'Compound' | 'DeclList':
                for statement in node:
                    self.run(statement)
            case 'For':
                self.run(node.init)
                while self.run(node.cond):
                    self.run(node.stmt)
                    self.run(node.next)
            case 'Return':
                raise Return(self.run(node.expr))
            case other:
                raise Unproved(f'no model of {other}')
        return None
