//! Takes machine code apart into instructions that can be moved.

use iced_x86::{Decoder, DecoderOptions, Instruction, Mnemonic};
use smallvec::SmallVec;

use super::MachineCode;

pub(super) struct Piece {
    /// The offset that it had.
    pub origin: usize,
    pub bytes: SmallVec<[u8; 16]>,
    pub kind: Kind,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Plain,
    /// To the piece with this index. The condition is the low four bits of the opcode.
    Jump {
        condition: Option<u8>,
        target: usize,
    },
    /// Has, at `field` among its bytes, the distance to a constant that had this offset.
    UsesConstant {
        field: usize,
        constant: usize,
    },
}

/// Also gives the offset at which the instructions end and the constants begin.
pub(super) fn pieces(code: &MachineCode) -> Option<(Vec<Piece>, usize)> {
    let mut decoder = Decoder::new(64, &code.bytes, DecoderOptions::NONE);
    let (mut pieces, mut furthest_target) = (Vec::new(), 0);
    let mut relocations = code.relocations.iter().map(|each| each.offset as usize).peekable();
    loop {
        let (origin, instruction) = (decoder.position(), decoder.decode());
        let bytes = &code.bytes[origin..decoder.position()];
        let is_relocated = relocations.next_if(|&offset| offset < decoder.position()).is_some();
        let kind = if is_relocated { Kind::Plain } else { kind(&decoder, &instruction, bytes)? };
        if let Kind::Jump { target, .. } = kind {
            furthest_target = furthest_target.max(target);
        }
        pieces.push(Piece { origin, bytes: improved(bytes), kind });
        let goes_on =
            !matches!(instruction.mnemonic(), Mnemonic::Jmp | Mnemonic::Ret | Mnemonic::Ud2);
        if !goes_on && furthest_target < decoder.position() {
            break;
        }
    }
    let end = decoder.position();
    for index in 0..pieces.len() {
        match pieces[index].kind {
            Kind::Jump { condition, target } => {
                let target = pieces.binary_search_by_key(&target, |piece| piece.origin).ok()?;
                pieces[index].kind = Kind::Jump { condition, target };
            }
            Kind::UsesConstant { constant, .. } if constant < end => return None,
            _ => {}
        }
    }
    relocations.next().is_none().then_some((pieces, end))
}

/// For now, the target of a jump is an offset.
fn kind(decoder: &Decoder<'_>, instruction: &Instruction, bytes: &[u8]) -> Option<Kind> {
    let target = instruction.near_branch_target() as usize;
    match *bytes {
        _ if instruction.is_invalid() => None,
        [0xE9 | 0xEB, ..] => Some(Kind::Jump { condition: None, target }),
        [opcode @ 0x70..=0x7F, _] | [0x0F, opcode @ 0x80..=0x8F, ..] => {
            Some(Kind::Jump { condition: Some(opcode & 0xF), target })
        }
        _ if target != 0 || instruction.mnemonic() == Mnemonic::Jmp => None,
        _ if instruction.is_ip_rel_memory_operand() => Some(Kind::UsesConstant {
            field: decoder.get_constant_offsets(instruction).displacement_offset(),
            constant: instruction.ip_rel_memory_address() as usize,
        }),
        _ => Some(Kind::Plain),
    }
}

/// Two instructions that Cranelift writes often have better forms.
fn improved(bytes: &[u8]) -> SmallVec<[u8; 16]> {
    const LEA: u8 = 0x8D;
    const MOV: u8 = 0x8B;
    /// The bits that make an operand a register, and not an address.
    const REGISTER: u8 = 0xC0;
    let better: &[u8] = match *bytes {
        // `add r, 1` with four bytes for the 1.
        [wide @ (0x48 | 0x49), 0x81, operand @ 0xC0..=0xC7, low, ref high @ ..]
            if high == &i32::from(low as i8).to_le_bytes()[1..] =>
        {
            &[wide, 0x83, operand, low]
        }
        // `lea a, [b]` takes a cycle, and `mov a, b` none. With r12 and r13 it has one more byte.
        [wide @ (0x48 | 0x49 | 0x4C | 0x4D), LEA, operands, ref rest @ ..]
            if matches!((operands & 0o307, rest), (0..=7, []) | (0o004, [0x24]) | (0o105, [0])) =>
        {
            &[wide, MOV, operands | REGISTER]
        }
        _ => bytes,
    };
    SmallVec::from_slice(better)
}
