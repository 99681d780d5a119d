"""The tokens of a content stream, and the operands that each operator takes."""

import re

SPACE = rb"[\0\t\n\f\r ]"
#: A character that can be part of a name, a number or an operator.
REGULAR = rb"[^\0\t\n\f\r ()<>\[\]{}/%]"
NUMBER = rb"[+-]?+(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)"
HEX_STRING = rb"<[0-9A-Fa-f\0\t\n\f\r ]*+>"

#: One letter stands for each operand: a number, a name (/), a string, an array of numbers and
#: strings, or a dictionary.
_OPERATORS = {
    "": "b B b* B* BI BT BX EMC ET EX f F f* h n q Q s S T* W W*",
    "n": "G g i j J M w Tc TL Tr Ts Tw Tz",
    "nn": "d0 l m Td TD",
    "nnn": "RG rg",
    "nnnn": "K k re v y",
    "nnnnnn": "c cm d1 Tm",
    "n+": "SC sc",
    "n+|n*/": "SCN scn",
    "/": "BMC CS cs Do gs MP ri sh",
    "/n": "Tf",
    "/[/d]": "BDC DP",
    "s": "Tj '",
    "nns": '"',
    "a": "TJ",
    "an": "d",
}
#: For each operator, a pattern over those letters.
OPERANDS = {
    operator: re.compile(kinds)
    for kinds, operators in _OPERATORS.items()
    for operator in operators.split()
}

SHOW_TEXT = frozenset(["Tj", "TJ", "'", '"'])
#: These have a meaning only between BT and ET.
NEED_TEXT_OBJECT = SHOW_TEXT | {"Td", "TD", "Tm", "T*"}
