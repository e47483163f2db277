//! Does for x86-64 code what an assembler would, and Cranelift does not: it shortens jumps, and
//! aligns loops.
//!
//! A processor fetches code by cache lines of 64 bytes. A tight loop that spans one line more than it
//! needs to can take half as long again.

mod decode;
mod layout;

use cranelift_module::ModuleReloc;

use self::decode::{Kind, Piece};
use self::layout::Layout;

/// Functions start on a line, so that an offset in one tells its place in a line.
pub(crate) const CACHE_LINE: usize = 64;

pub(crate) struct MachineCode {
    pub bytes: Vec<u8>,
    pub relocations: Vec<ModuleReloc>,
}

/// The one instruction that does nothing in each length, from the processors' manuals.
const NOPS: [&[u8]; 8] = [
    &[0x90],
    &[0x66, 0x90],
    &[0x0F, 0x1F, 0x00],
    &[0x0F, 0x1F, 0x40, 0x00],
    &[0x0F, 0x1F, 0x44, 0x00, 0x00],
    &[0x66, 0x0F, 0x1F, 0x44, 0x00, 0x00],
    &[0x0F, 0x1F, 0x80, 0x00, 0x00, 0x00, 0x00],
    &[0x0F, 0x1F, 0x84, 0x00, 0x00, 0x00, 0x00, 0x00],
];

/// Leaves the code as it is if there is anything in it that it does not understand.
pub(crate) fn reassemble(code: &mut MachineCode) {
    let Some((pieces, code_end)) = decode::pieces(code) else { return };
    let layout = Layout::of(&pieces);
    // The constants follow the code, and keep their alignment.
    let constants = layout.end() + (code_end.wrapping_sub(layout.end())) % CACHE_LINE;
    let mut bytes = Vec::with_capacity(code.bytes.len());
    for (index, piece) in pieces.iter().enumerate() {
        pad(&mut bytes, layout.starts[index]);
        let distance_to = |target: usize| target as i32 - layout.end_of(index) as i32;
        match piece.kind {
            Kind::Plain => bytes.extend(&piece.bytes),
            Kind::Jump { condition, target } => {
                let distance = distance_to(layout.starts[target]);
                write_jump(&mut bytes, condition, distance, layout.is_short(index));
            }
            Kind::UsesConstant { field, constant } => {
                let distance = distance_to(constants + (constant - code_end)).to_le_bytes();
                bytes.extend(&piece.bytes);
                bytes[layout.starts[index] + field..][..4].copy_from_slice(&distance);
            }
        }
    }
    if code_end < code.bytes.len() {
        bytes.resize(constants, 0);
        bytes.extend(&code.bytes[code_end..]);
    }
    code.bytes = bytes;
    code.relocations.iter_mut().for_each(|relocation| relocate(relocation, &pieces, &layout));
}

fn pad(bytes: &mut Vec<u8>, length: usize) {
    while bytes.len() < length {
        bytes.extend(NOPS[(length - bytes.len()).min(NOPS.len()) - 1]);
    }
}

fn write_jump(bytes: &mut Vec<u8>, condition: Option<u8>, distance: i32, is_short: bool) {
    match (condition, is_short) {
        (None, true) => bytes.push(0xEB),
        (None, false) => bytes.push(0xE9),
        (Some(condition), true) => bytes.push(0x70 | condition),
        (Some(condition), false) => bytes.extend([0x0F, 0x80 | condition]),
    }
    bytes.extend(&distance.to_le_bytes()[..if is_short { 1 } else { 4 }]);
}

fn relocate(relocation: &mut ModuleReloc, pieces: &[Piece], layout: &Layout) {
    let offset = relocation.offset as usize;
    let index = pieces.partition_point(|piece| piece.origin <= offset) - 1;
    relocation.offset = (layout.starts[index] + offset - pieces[index].origin) as u32;
}

#[cfg(test)]
mod tests {
    use cranelift_codegen::binemit::Reloc;
    use cranelift_module::ModuleRelocTarget;

    use super::*;

    const RETURN: &[u8] = &[0xC3];
    /// `dec eax`
    const COUNT_DOWN: &[u8] = &[0xFF, 0xC8];

    fn reassembled(instructions: &[&[u8]]) -> Vec<u8> {
        let mut code = MachineCode { bytes: instructions.concat(), relocations: Vec::new() };
        reassemble(&mut code);
        code.bytes
    }

    fn jump_unless_zero(distance: i32) -> Vec<u8> {
        [&[0x0F, 0x85][..], &distance.to_le_bytes()].concat()
    }

    #[test]
    fn a_jump_is_short_if_it_reaches() {
        let over = |length| {
            reassembled(&[&jump_unless_zero(length), &vec![0x90; length as usize], RETURN])
        };
        assert_eq!(over(127)[..2], [0x75, 127]);
        assert_eq!(over(128)[..6], jump_unless_zero(128));
    }

    #[test]
    fn a_loop_moves_to_the_next_line_only_if_it_would_span_two() {
        let after =
            |length| reassembled(&[&vec![0x90; length], COUNT_DOWN, &jump_unless_zero(-8), RETURN]);
        let the_loop = [COUNT_DOWN, &[0x75, -4_i8 as u8], RETURN].concat();
        assert_eq!(after(60)[60..], the_loop);
        assert_eq!(after(61)[61..], [NOPS[2], &the_loop].concat());
    }

    #[test]
    fn a_constant_is_found_and_stays_aligned() {
        // `mov rax, [rip + distance]`
        let load = |distance| [0x48, 0x8B, 0x05, distance, 0, 0, 0];
        let bytes = reassembled(&[&jump_unless_zero(0), &load(3), RETURN, &[0, 0], b"constant"]);
        assert_eq!((&bytes[2..9], &bytes[16..]), (&load(7)[..], &b"constant"[..]));
    }

    #[test]
    fn a_relocation_moves_with_its_call() {
        let name = ModuleRelocTarget::user(0, 0);
        let relocations =
            vec![ModuleReloc { offset: 7, kind: Reloc::X86CallPCRel4, name, addend: -4 }];
        let bytes = [&jump_unless_zero(5), &[0xE8, 0, 0, 0, 0][..], RETURN].concat();
        let mut code = MachineCode { bytes, relocations };
        reassemble(&mut code);
        assert_eq!((code.bytes[2], code.relocations[0].offset), (0xE8, 3));
    }

    #[test]
    fn copies_and_small_additions_get_their_better_forms() {
        let [lea_rax_r12, add_rdi_1, add_rdi_128]: [&[u8]; 3] = [
            &[0x49, 0x8D, 0x04, 0x24],
            &[0x48, 0x81, 0xC7, 1, 0, 0, 0],
            &[0x48, 0x81, 0xC7, 128, 0, 0, 0],
        ];
        let better = [&[0x49, 0x8B, 0xC4], &[0x48, 0x83, 0xC7, 1][..], add_rdi_128, RETURN];
        assert_eq!(reassembled(&[lea_rax_r12, add_rdi_1, add_rdi_128, RETURN]), better.concat());
    }

    #[test]
    fn code_with_a_computed_jump_is_left_alone() {
        let code = [&jump_unless_zero(2), &[0xFF, 0xE0][..], RETURN];
        assert_eq!(reassembled(&code), code.concat());
    }
}
