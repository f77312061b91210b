//! The primitive operations, each with its representations and its effect.
//!
//! The library reaches one by name, at ordinary boxed types:
//!
//! ```text
//! foreign import prim "Add" plusInt :: Int -> Int -> Int
//! ```
//!
//! Desugaring builds the wrapper from this table alone. It unboxes or evaluates the operands and
//! boxes the result, a test gives a `Bool`, and a token makes the result an `IO` action (of `()`
//! when the primitive has no result).

use serde::{Deserialize, Serialize};

use crate::Rep;

#[derive(Clone, Copy, Debug)]
pub struct Signature {
    pub operands: &'static [Rep],
    /// A [`Rep::Pointer`] result comes back unevaluated.
    pub results: &'static [Rep],
    pub effect: Effect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// May be dropped, shared or run early.
    Pure,
    /// As `Pure`, and the result is 1 or 0.
    Test,
    /// May be dropped or shared, but not run before the checks that guard it.
    Partial,
    /// Reads or allocates mutable state: may be dropped if unused, but never moved or shared.
    Reads,
    Writes,
    /// Never returns. Which of several such faults happens first is not defined.
    Diverges,
    /// Never returns, and nothing that follows may be evaluated before it.
    Throws,
    /// Only keeps a statistic: the optimiser may drop it along with the work it counts.
    Counts,
}

macro_rules! primitives {
    ($($(#[$doc:meta])* $name:ident($($operand:ident),*) -> ($($result:ident),*) $effect:ident;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum Primitive {
            $($(#[$doc])* $name,)*
        }

        impl Primitive {
            pub fn from_name(name: &str) -> Option<Primitive> {
                match name {
                    $(stringify!($name) => Some(Primitive::$name),)*
                    _ => None,
                }
            }

            pub fn signature(self) -> Signature {
                match self {
                    $(Primitive::$name => Signature {
                        operands: &[$(Rep::$operand),*],
                        results: &[$(Rep::$result),*],
                        effect: Effect::$effect,
                    },)*
                }
            }
        }
    };
}

primitives! {
    // Words. Arithmetic wraps, and a shift takes its count modulo 64.
    Add(Word, Word) -> (Word) Pure;
    Subtract(Word, Word) -> (Word) Pure;
    Multiply(Word, Word) -> (Word) Pure;
    And(Word, Word) -> (Word) Pure;
    Or(Word, Word) -> (Word) Pure;
    Xor(Word, Word) -> (Word) Pure;
    ShiftLeft(Word, Word) -> (Word) Pure;
    ShiftRight(Word, Word) -> (Word) Pure;
    ShiftRightUnsigned(Word, Word) -> (Word) Pure;
    MultiplyHighUnsigned(Word, Word) -> (Word) Pure;
    /// The library rules out a zero divisor and `minBound / -1` first.
    Quot(Word, Word) -> (Word) Partial;
    Rem(Word, Word) -> (Word) Partial;
    /// The quotient rounded down, and what that leaves. The divisor must be positive.
    Divide(Word, Word) -> (Word) Partial;
    Modulo(Word, Word) -> (Word) Partial;
    QuotUnsigned(Word, Word) -> (Word) Partial;
    RemUnsigned(Word, Word) -> (Word) Partial;
    AddOverflows(Word, Word) -> (Word) Test;
    SubtractOverflows(Word, Word) -> (Word) Test;
    MultiplyOverflows(Word, Word) -> (Word) Test;
    Equal(Word, Word) -> (Word) Test;
    NotEqual(Word, Word) -> (Word) Test;
    Less(Word, Word) -> (Word) Test;
    LessOrEqual(Word, Word) -> (Word) Test;
    LessUnsigned(Word, Word) -> (Word) Test;
    LessOrEqualUnsigned(Word, Word) -> (Word) Test;
    PopCount(Word) -> (Word) Pure;
    LeadingZeros(Word) -> (Word) Pure;
    TrailingZeros(Word) -> (Word) Pure;
    ByteSwap(Word) -> (Word) Pure;
    SignExtend8(Word) -> (Word) Pure;
    SignExtend16(Word) -> (Word) Pure;
    SignExtend32(Word) -> (Word) Pure;

    // Doubles.
    AddDouble(Double, Double) -> (Double) Pure;
    SubtractDouble(Double, Double) -> (Double) Pure;
    MultiplyDouble(Double, Double) -> (Double) Pure;
    DivideDouble(Double, Double) -> (Double) Pure;
    NegateDouble(Double) -> (Double) Pure;
    AbsDouble(Double) -> (Double) Pure;
    SqrtDouble(Double) -> (Double) Pure;
    EqualDouble(Double, Double) -> (Word) Test;
    LessDouble(Double, Double) -> (Word) Test;
    LessOrEqualDouble(Double, Double) -> (Word) Test;
    IntToDouble(Word) -> (Double) Pure;
    BitsToDouble(Word) -> (Double) Pure;
    /// Truncates, and saturates.
    DoubleToInt(Double) -> (Word) Pure;
    DoubleToBits(Double) -> (Word) Pure;

    // Floats.
    AddFloat(Float, Float) -> (Float) Pure;
    SubtractFloat(Float, Float) -> (Float) Pure;
    MultiplyFloat(Float, Float) -> (Float) Pure;
    DivideFloat(Float, Float) -> (Float) Pure;
    NegateFloat(Float) -> (Float) Pure;
    AbsFloat(Float) -> (Float) Pure;
    SqrtFloat(Float) -> (Float) Pure;
    EqualFloat(Float, Float) -> (Word) Test;
    LessFloat(Float, Float) -> (Word) Test;
    LessOrEqualFloat(Float, Float) -> (Word) Test;
    IntToFloat(Word) -> (Float) Pure;
    BitsToFloat(Word) -> (Float) Pure;
    /// Truncates, and saturates.
    FloatToInt(Float) -> (Word) Pure;
    FloatToBits(Float) -> (Word) Pure;
    FloatToDouble(Float) -> (Double) Pure;
    DoubleToFloat(Double) -> (Float) Pure;

    // Any value.
    /// The tag of a constructor.
    Tag(Value) -> (Word) Pure;
    /// The constructor with no fields that has this tag.
    FromTag(Word) -> (Value) Partial;
    /// Zero unless the pointer is known, without looking at the object, to be evaluated.
    PointerTag(Pointer) -> (Word) Partial;
    /// The same pointer, once `PointerTag` has shown that it is evaluated.
    AsValue(Pointer) -> (Value) Partial;
    SamePointer(Value, Value) -> (Word) Test;

    // Control.
    /// Throws a `SomeException` from pure code.
    Raise(Pointer) -> () Diverges;
    /// Throws at exactly this point in the order of effects.
    RaiseIO(Pointer, Token) -> () Throws;
    /// Runs an action; if it throws, runs the handler on the exception.
    Catch(Pointer, Pointer, Token) -> (Pointer) Writes;
    /// Whether asynchronous exceptions are held back: 0 no, 1 interruptibly, 2 wholly.
    GetMask(Token) -> (Word) Reads;
    SetMask(Word, Token) -> () Writes;
    /// Throws so that the thunks under evaluation can be resumed, and returns if they are.
    RaiseAsynchronously(Pointer, Token) -> () Writes;
    /// Moves the stack to the heap, and gives that continuation to an action on an empty stack.
    Suspend(Pointer, Token) -> () Writes;
    /// Drops the stack, and returns from the `Suspend` that made this continuation.
    Resume(Value, Token) -> () Writes;
    /// Sets the function that the runtime tells of events that concern threads.
    SetScheduler(Pointer, Token) -> () Writes;
    /// Keeps an object alive up to here.
    Touch(Pointer, Token) -> () Writes;
    Collect(Token) -> () Writes;
    /// Counts toward `dictionaries_built`.
    CountDictionary() -> () Counts;

    // Anonymous records of unknown size. A position counts the fields after the shape.
    RecordShape(Value) -> (Value) Partial;
    /// The field at a position, not evaluated.
    RecordField(Value, Word) -> (Pointer) Partial;
    UpdateRecord(Value, Word, Pointer) -> (Value) Partial;
    /// A new record from its shape, a plan of where each field comes from, and two records.
    SpliceRecords(Value, Value, Value, Value) -> (Value) Partial;

    // Mutable cells.
    NewRef(Pointer, Token) -> (Value) Reads;
    /// A cell whose contents every full collection replaces by `Nothing`.
    NewCache(Pointer, Token) -> (Value) Reads;
    ReadRef(Value, Token) -> (Pointer) Reads;
    WriteRef(Value, Pointer, Token) -> () Writes;

    // Arrays of pointers. Nothing here checks bounds; mutable and frozen arrays are one kind.
    NewArray(Word, Pointer, Token) -> (Value) Reads;
    /// The same array under a new name, so that what was read from it before is not used again.
    Freeze(Value, Token) -> (Value) Reads;
    ArrayLength(Value) -> (Word) Pure;
    /// The element of an array that is no longer written, not evaluated.
    IndexArray(Value, Word) -> (Pointer) Partial;
    ReadArray(Value, Word, Token) -> (Pointer) Reads;
    WriteArray(Value, Word, Pointer, Token) -> () Writes;
    /// From, its offset, to, its offset, the count. The two may overlap.
    CopyArray(Value, Word, Value, Word, Word, Token) -> () Writes;
    /// A new array from an offset and a count.
    CloneArray(Value, Word, Word, Token) -> (Value) Reads;

    // Arrays of bytes, likewise. Offsets count bytes and need not be aligned. New ones are not cleared.
    NewBytes(Word, Token) -> (Value) Reads;
    NewPinnedBytes(Word, Token) -> (Value) Reads;
    BytesLength(Value) -> (Word) Partial;
    /// The contents of a pinned or static array.
    BytesAddress(Value) -> (Word) Partial;
    ShrinkBytes(Value, Word, Token) -> () Writes;
    CopyBytes(Value, Word, Value, Word, Word, Token) -> () Writes;
    /// The offset, the count, the byte.
    FillBytes(Value, Word, Word, Word, Token) -> () Writes;
    /// Narrow loads extend with zeros.
    Index8(Value, Word) -> (Word) Partial;
    Read8(Value, Word, Token) -> (Word) Reads;
    Write8(Value, Word, Word, Token) -> () Writes;
    Index16(Value, Word) -> (Word) Partial;
    Read16(Value, Word, Token) -> (Word) Reads;
    Write16(Value, Word, Word, Token) -> () Writes;
    Index32(Value, Word) -> (Word) Partial;
    Read32(Value, Word, Token) -> (Word) Reads;
    Write32(Value, Word, Word, Token) -> () Writes;
    Index64(Value, Word) -> (Word) Partial;
    Read64(Value, Word, Token) -> (Word) Reads;
    Write64(Value, Word, Word, Token) -> () Writes;
    IndexDouble(Value, Word) -> (Double) Partial;
    ReadDouble(Value, Word, Token) -> (Double) Reads;
    WriteDouble(Value, Word, Double, Token) -> () Writes;
    IndexFloat(Value, Word) -> (Float) Partial;
    ReadFloat(Value, Word, Token) -> (Float) Reads;
    WriteFloat(Value, Word, Float, Token) -> () Writes;

    // Memory outside the heap.
    Peek8(Word, Token) -> (Word) Reads;
    Poke8(Word, Word, Token) -> () Writes;
    Peek16(Word, Token) -> (Word) Reads;
    Poke16(Word, Word, Token) -> () Writes;
    Peek32(Word, Token) -> (Word) Reads;
    Poke32(Word, Word, Token) -> () Writes;
    Peek64(Word, Token) -> (Word) Reads;
    Poke64(Word, Word, Token) -> () Writes;
    PeekDouble(Word, Token) -> (Double) Reads;
    PokeDouble(Word, Double, Token) -> () Writes;
    PeekFloat(Word, Token) -> (Float) Reads;
    PokeFloat(Word, Float, Token) -> () Writes;
}
