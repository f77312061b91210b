//! Calls to C functions.

use dictum_source::Symbol;
use serde::{Deserialize, Serialize};

use crate::Rep;

/// C cannot call back into Haskell, so no collection happens during such a call.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ForeignCall {
    /// With no symbol, the first operand is the address of the function.
    pub symbol: Option<Symbol>,
    pub parameters: Vec<CType>,
    pub result: Option<CType>,
    pub is_pure: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum CType {
    /// An integer of this many bits.
    Signed(u8),
    Unsigned(u8),
    Double,
    Float,
    /// A byte array, passed as the address of its contents.
    Bytes,
}

impl CType {
    pub fn rep(self) -> Rep {
        match self {
            CType::Signed(_) | CType::Unsigned(_) => Rep::Word,
            CType::Double => Rep::Double,
            CType::Float => Rep::Float,
            CType::Bytes => Rep::Value,
        }
    }
}
