// The arguments of civlvet's directives: Go's expressions, with implication,
// conditionals and quantifiers.
grammar Clause;

clause   : expr EOF;
frame    : target (',' target)* ','? EOF;
target   : expr ('if' expr)?;
function : name square? round goType '=' expr EOF;

// From the tightest operator to the loosest.
expr
    : expr '.' name                                                       # selector
    | expr '.' '(' expr ')'                                               # assertion
    | expr '[' (list bounds? | bounds) ']'                                # index
    | expr open='(' (list '...'? ','?)? ')'                               # call
    | expr elements                                                       # composite
    | op=('+' | '-' | '!' | '^' | '*' | '&' | '<-') expr                  # unary
    | expr op=('*' | '/' | '%' | '<<' | '>>' | '&' | '&^') expr           # binary
    | expr op=('+' | '-' | '|' | '^') expr                                # binary
    | expr op=('==' | '!=' | '<' | '<=' | '>' | '>=') expr                # binary
    | expr op='&&' expr                                                   # binary
    | expr op='||' expr                                                   # binary
    | <assoc=right> expr op='==>' expr                                    # binary
    | expr op='<==>' expr                                                 # binary
    | <assoc=right> expr op='?' expr ':' expr                             # conditional
    | op=('forall' | 'exists') name 'in' lo=expr ('..' hi=expr)? '::' body=expr # quantifier
    | '(' expr ')'                                                        # parenthesized
    | (INT | FLOAT | IMAGINARY | RUNE | STRING)                           # literal
    | name                                                                # identifier
    | (typeLiteral | 'func' round (round | goType)? curly)                # plainGo
    ;

list     : expr (',' expr)*;
bounds   : ':' hi=expr? (':' limit=expr)?;
elements : '{' (element (',' element)* ','?)? '}';
element  : value (':' value)?;
value    : expr | elements;
name     : NAME | 'forall' | 'exists' | 'in';

// Types and function literals are only delimited here. go/parser reads them.
goType      : '*' goType | name ('.' name)? square? | typeLiteral | 'func' round (round | goType)?;
typeLiteral : ('map'? square | 'chan' '<-'?) goType | ('struct' | 'interface') curly;
round       : '(' balanced* ')';
square      : '[' balanced* ']';
curly       : '{' balanced* '}';
balanced    : round | square | curly | ~('(' | ')' | '[' | ']' | '{' | '}');

NAME      : [\p{L}_] [\p{L}\p{Nd}_]*;
INT       : DIGITS | '0' [xX] HEX | '0' [bBoO] [0-9_]+;
// In 0..n the dot does not belong to the number.
FLOAT     : DIGITS '.' {p.GetInputStream().LA(1) != '.'}?
          | DIGITS? '.' DIGITS EXPONENT?
          | DIGITS '.'? EXPONENT
          | '0' [xX] HEX? ('.' HEX?)? [pP] [+-]? DIGITS;
IMAGINARY : (INT | DIGITS? '.' DIGITS EXPONENT? | DIGITS '.'? EXPONENT?) 'i';
RUNE      : '\'' ('\\' . | ~['\\])+ '\'';
STRING    : '"' ('\\' . | ~["\\])* '"' | '`' ~'`'* '`';
SPACE     : (' '+ | '/*' .*? '*/') -> skip;
OTHER     : .;

fragment DIGITS   : [0-9] [0-9_]*;
fragment HEX      : [0-9a-fA-F_]+;
fragment EXPONENT : [eE] [+-]? DIGITS;
