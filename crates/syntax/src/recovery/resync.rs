//! The last resort: skip to a token that can follow a statement, and finish whatever is open.
//!
//! The made-up tokens are a shortest way out of the parser's state, as in Röhrich's method.

use super::site::{Edit, Site, cost_of_copying};
use crate::parser::Parser;
use crate::tables::{Nonterminal, Terminal};
use crate::token::TokenKind;

const STATEMENT: Nonterminal = Nonterminal::named("<statement>");

/// Tried in this order, the first token that the parser takes always leads towards the end.
const WAY_OUT: [(TokenKind, Terminal); 11] = {
    const fn fixed(kind: TokenKind) -> (TokenKind, Terminal) {
        (kind, kind.terminal())
    }
    use TokenKind::*;
    [
        fixed(RightParenthesis),
        fixed(RightBracket),
        fixed(RightBrace),
        fixed(Semicolon),
        fixed(Colon),
        (Identifier, Terminal::VARIABLE),
        (Identifier, Terminal::FUNCTION_NAME),
        fixed(Assign),
        fixed(LeftParenthesis),
        fixed(LeftBrace),
        fixed(Int),
    ]
};

pub(super) fn edit(site: &Site<'_>) -> Option<Edit> {
    let ahead = (site.error..site.tokens.len()).take_while(|_| site.fuel() > 0);
    let mut anchors = ahead.filter(|&index| is_anchor(site, index));
    anchors.find_map(|anchor| {
        let route = route_to(site, site.tokens[anchor].kind)?;
        let edit = Edit { range: site.error..anchor, ..site.insertion(site.error, &route) };
        (site.try_edit(&edit) > anchor).then_some(edit)
    })
}

/// Whether parsing can pick up at this token. Most of Follow(`<statement>`) also occurs in the
/// middle of statements, so it counts only at the start of a line.
fn is_anchor(site: &Site<'_>, index: usize) -> bool {
    let kind = site.tokens[index].kind;
    kind.is_boundary() || (STATEMENT.follow().contains(kind.terminal()) && site.starts_line(index))
}

/// The tokens to insert before the parser takes `anchor` as the start or end of a statement.
fn route_to(site: &Site<'_>, anchor: TokenKind) -> Option<Vec<TokenKind>> {
    let is_between_statements =
        |parser: &Parser| parser.after(TokenKind::While.terminal()).is_some();
    let takes_anchor = |parser: &Parser| {
        parser.after(anchor.terminal()).is_some()
            && (anchor.is_boundary() || is_between_statements(parser))
    };
    let (mut parser, mut route) = (site.parser_at_error().clone(), Vec::new());
    while !takes_anchor(&parser) {
        site.burn(cost_of_copying(&parser) * WAY_OUT.len() / 2);
        let is_out = parser.after(Terminal::END).is_some();
        let closes_blocks = matches!(anchor, TokenKind::End | TokenKind::Function);
        let (kind, next) =
            WAY_OUT.iter().find_map(|&(kind, terminal)| Some((kind, parser.after(terminal)?)))?;
        if is_out || site.fuel() == 0 || (kind == TokenKind::RightBrace && !closes_blocks) {
            return None;
        }
        route.push(kind);
        parser = next;
    }
    Some(route)
}
