//! The lexer, parsers and syntax tree of Koubp.
