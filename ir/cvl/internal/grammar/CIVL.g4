// The concrete syntax of CIVL-IR. Package syntax relabels each ID that names a
// type as TYPE before parsing, which is what tells a cast from a parenthesis.
grammar CIVL;

tokens { TYPE }

// A file is a sequence of these.
declaration
    : ('$target' | '$method' name) NOTE* ';'                                     # entity
    | typeParams? ('struct' | 'union') name NOTE* '{' (variable ';')* '}' ';'     # record
    | typeParams? 'typedef' specifier declarator ';'                             # alias
    | prefix* variable clause* (block | ('=' expr)? ';')                         # definition
    ;

prefix
    : typeParams
    | ample
    | '$system_f' '<' STRING ',' STRING '>'
    | '$abstract_f' | '$pure_f' | '$state_f' | '$atomic_f' | '$core_f' | '$dynamic' | '$machine'
    ;

typeParams : '<' name (',' name)* '>' ;
variable   : specifier declarator NOTE* ;
name       : ID | TYPE ;

specifier
    : ('struct' | 'union') name typeArgs?
    | TYPE typeArgs?
    | '$domain' ('(' INT ')')?
    ;

declarator : stars+='*'* (name | '(' nested ')')? (parameters | dimension*) ;
nested     : '*' declarator | ID ;
parameters : '(' (variable (',' variable)*)? ')' ;
dimension  : '[' expr? ']' ;
typeName   : specifier declarator ;
typeArgs   : '<' typeName (',' typeName)* (',' INT)? '>' ;

clause
    : ('$requires' | '$ensures' | '$when' | '$panics' | '$decreases' | '$invariant') '(' expr ')' NOTE*
    | ('$assigns' | '$depends_on') '(' (expr (',' expr)*)? ')' NOTE*
    | '$captures' parameters
    | '$mode' name NOTE* '{' clause* '}'
    | ample NOTE*
    ;

ample
    : '$ample' ('{' expr '}' | '(' expr ')')
    | '[' expr ']' ample ':' ample
    ;

block : '{' (declaration | statement)* '}' ;

statement
    : ID ':'                                                                     # label
    | block                                                                      # nestedBlock
    | '$choose' '{' statement* '}'                                               # choice
    | '$if' '(' expr ')' jump ('$else' jump)? NOTE*                              # branch
    | dependency? ('$when' '(' expr ')')? (primitive jump? | jump) NOTE*         # simple
    ;

dependency : '$depends_on' '(' (expr (',' expr)*)? ')' ;
jump       : 'goto' ID ';'? ;

primitive
    : ('$atomic_enter' | '$atomic_exit' | '$yield')? ';'                         # bare
    | ('$wait' expr | 'return' expr?) ';'                                        # control
    | ('$assert' expr (',' expr)* | '$assume' expr) NOTE* ';'                    # claim
    | '$loop' clause* ';'                                                        # loop
    | '$spawn' expr ';'                                                          # detach
    | expr ('=' spawn='$spawn'? expr)? ';'                                       # action
    ;

expr
    : (ID typeArgs? | INT | REAL | FLOAT | CHAR | STRING)                        # atom
    | '(' expr ')'                                                               # group
    | expr '.' name                                                              # select
    | expr '[' lo=expr? (colon=':' hi=expr? (':' limit=expr)?)? ']'              # subscript
    | expr '(' (argument (',' argument)*)? ')'                                   # apply
    | '(' typeName ')' elements                                                  # literal
    | op=('-' | '!' | '~' | '*' | '&') expr                                      # unary
    | '(' typeName ')' expr                                                      # cast
    | expr op=('*' | '/' | '%') expr                                             # binary
    | expr op=('+' | '-') expr                                                   # binary
    | expr (op='<<' | op='>' '>') expr                                           # binary
    | expr op=('<' | '<=' | '>' | '>=') expr                                     # binary
    | expr op=('==' | '!=') expr                                                 # binary
    | expr op='&' expr                                                           # binary
    | expr op='^' expr                                                           # binary
    | expr op='|' expr                                                           # binary
    | expr op='&&' expr                                                          # binary
    | expr op='||' expr                                                          # binary
    | <assoc=right> expr op='==>' expr                                           # binary
    | <assoc=right> expr '?' expr ':' expr                                       # conditional
    | expr op='..' expr                                                          # binary
    | '(' typeName ')' '$lambda' '(' specifier ID (',' specifier? ID)* ')' expr  # lambda
    | ('$forall' | '$exists') '(' variable (',' ID)* ';' restriction=expr? ')' body=expr # quantifier
    ;

argument : expr | typeName ;
elements : '{' (element (',' element)* ','?)? '}' ;
element  : expr | elements ;

ID     : [\p{L}_$] [\p{L}\p{Nd}_$]* ;
INT    : [0-9]+ | '0' [xX] [0-9a-fA-F]+ ;
REAL   : DECIMAL ;
FLOAT  : (DECIMAL | [0-9]+) [fFdD] ;
CHAR   : '\'' ('\\' ~[\n] | ~['\\\n])+ '\'' ;
STRING : '"' ('\\' ~[\n] | ~["\\\n])* '"' ;
NOTE   : '@' [a-z]+ ('(' (STRING | ~[)"\n])* ')')? ;

fragment DECIMAL  : [0-9]* '.' [0-9]+ EXPONENT? | [0-9]+ EXPONENT ;
fragment EXPONENT : [eE] [+-]? [0-9]+ ;

INCLUDE      : '#' [ \t]* 'include' [ \t]* ('<' ~[>\n]+ '>' | '"' [a-z]+ '.cvh"') -> skip ;
COMMENT      : ('//' ~[\n]* | '/*' .*? '*/') -> skip ;
SPACE        : [\p{White_Space}\u200B\uFEFF\u001A]+ -> skip ;
OPEN_COMMENT : '/*' ;
UNKNOWN      : . ;
