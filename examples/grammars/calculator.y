/* A Yacc file. Its rules and precedence are read, and its code is skipped. */
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}

%token NUMBER
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

line : sum ';'                 { printf("%d\n", $1); }
     ;

sum  : sum '+' sum             { $$ = $1 + $3; }
     | sum '-' sum             { $$ = $1 - $3; }
     | sum '*' sum             { $$ = $1 * $3; }
     | sum '/' sum             { $$ = $1 / $3; }
     | '-' sum %prec NEGATION  { $$ = -$2; }
     | '(' sum ')'             { $$ = $2; }
     | NUMBER
     ;
