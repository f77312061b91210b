//! The language extensions, what each implies, and the languages made of them.

use std::fmt;

use serde::{Deserialize, Serialize};

macro_rules! extensions {
    ($($name:ident)*) => {
        /// An extension that dictum has, or that is harmless to accept.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum Extension { $($name),* }

        impl Extension {
            pub const ALL: &[Extension] = &[$(Extension::$name),*];

            /// Its spelling in a `LANGUAGE` pragma.
            pub fn name(self) -> &'static str {
                match self { $(Extension::$name => stringify!($name)),* }
            }
        }
    };
}

extensions! {
    AllowAmbiguousTypes AutoDeriveTypeable BangPatterns BinaryLiterals BlockArguments CApiFFI CPP
    CUSKs ConstrainedClassMethods ConstraintKinds DataKinds DatatypeContexts DeepSubsumption
    DefaultSignatures DeriveAnyClass DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric
    DeriveLift DeriveTraversable DerivingStrategies DerivingVia DisambiguateRecordFields
    DoAndIfThenElse DuplicateRecordFields EmptyCase EmptyDataDecls EmptyDataDeriving
    ExistentialQuantification ExplicitForAll ExplicitNamespaces ExtendedDefaultRules
    ExtensibleRecords FieldSelectors FlexibleContexts FlexibleInstances ForeignFunctionInterface
    FunctionalDependencies GADTSyntax GADTs GeneralizedNewtypeDeriving HexFloatLiterals
    ImplicitParams ImplicitPrelude ImportQualifiedPost IncoherentInstances InstanceSigs
    InterruptibleFFI KindSignatures LambdaCase LexicalNegation LiberalTypeSynonyms LocalInstances
    MagicHash MonadFailDesugaring MonoLocalBinds MonoPatBinds MonomorphismRestriction
    MultiParamTypeClasses MultiWayIf NPlusKPatterns NamedFieldPuns NamedWildCards NegativeLiterals
    NondecreasingIndentation NullaryTypeClasses NumDecimals NumericUnderscores OverlappingInstances
    OverloadedLists OverloadedRecordDot OverloadedStrings PackageImports ParallelListComp
    PartialTypeSignatures PatternGuards PatternSynonyms PolyKinds PostfixOperators
    QuantifiedConstraints RankNTypes RecordWildCards RecursiveDo RelaxedPolyRec RoleAnnotations Safe
    ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures StarIsType Strict StrictData
    TraditionalRecordSyntax Trustworthy TupleSections TypeAbstractions TypeApplications
    TypeFamilies TypeFamilyDependencies TypeInType TypeOperators TypeSynonymInstances
    UndecidableInstances UndecidableSuperClasses UnicodeSyntax Unsafe ViewPatterns
}

/// Older or other spellings.
const ALIASES: &[(&str, Extension)] = &[
    ("DoRec", Extension::RecursiveDo),
    ("GeneralisedNewtypeDeriving", Extension::GeneralizedNewtypeDeriving),
    ("PatternSignatures", Extension::ScopedTypeVariables),
    ("PolymorphicComponents", Extension::RankNTypes),
    ("Rank2Types", Extension::RankNTypes),
    ("RecordPuns", Extension::NamedFieldPuns),
];

/// GHC's extensions that dictum lacks.
const UNSUPPORTED: &str = "\
    AlternativeLayoutRule AlternativeLayoutRuleTransitional ApplicativeDo Arrows ExtendedLiterals \
    GHCForeignImportPrim ImpredicativeTypes JavaScriptFFI LinearTypes \
    MonadComprehensions MultilineStrings NamedDefaults OrPatterns OverloadedLabels \
    OverloadedRecordUpdate ParallelArrays QualifiedDo QuasiQuotes RebindableSyntax RelaxedLayout \
    RequiredTypeArguments StaticPointers TemplateHaskell TemplateHaskellQuotes TransformListComp \
    TypeData UnboxedSums UnboxedTuples UnliftedDatatypes UnliftedFFITypes UnliftedNewtypes";

impl Extension {
    fn from_name(name: &str) -> Option<Extension> {
        let alias = || ALIASES.iter().find(|(alias, _)| *alias == name).map(|&(_, found)| found);
        Extension::ALL.iter().copied().find(|extension| extension.name() == name).or_else(alias)
    }

    /// The names of GHC's extensions that are refused.
    pub fn unsupported() -> impl Iterator<Item = &'static str> {
        UNSUPPORTED.split_whitespace()
    }

    /// What switching this on also switches on.
    fn implies(self) -> &'static [Extension] {
        use Extension::*;
        match self {
            AutoDeriveTypeable => &[DeriveDataTypeable],
            DeriveTraversable => &[DeriveFunctor, DeriveFoldable],
            DerivingVia => &[DerivingStrategies],
            DuplicateRecordFields | RecordWildCards => &[DisambiguateRecordFields],
            FlexibleInstances => &[TypeSynonymInstances],
            FunctionalDependencies => &[MultiParamTypeClasses],
            GADTs => &[MonoLocalBinds, GADTSyntax],
            MultiParamTypeClasses => &[ConstrainedClassMethods],
            PolyKinds => &[KindSignatures],
            Strict => &[StrictData],
            TypeFamilies => &[ExplicitNamespaces, KindSignatures, MonoLocalBinds],
            TypeFamilyDependencies => &[TypeFamilies],
            TypeInType => &[DataKinds, PolyKinds, KindSignatures],
            TypeOperators => &[ExplicitNamespaces],
            ExistentialQuantification
            | LiberalTypeSynonyms
            | QuantifiedConstraints
            | RankNTypes
            | ScopedTypeVariables => &[ExplicitForAll],
            _ => &[],
        }
    }

    fn bit(self) -> u128 {
        const { assert!(Extension::ALL.len() <= u128::BITS as usize) };
        1 << self as u32
    }
}

impl fmt::Display for Extension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    Haskell98,
    Haskell2010,
    #[default]
    GHC2021,
    GHC2024,
}

impl Language {
    pub fn from_name(name: &str) -> Option<Language> {
        match name {
            "Haskell98" => Some(Language::Haskell98),
            "Haskell2010" => Some(Language::Haskell2010),
            "GHC2021" => Some(Language::GHC2021),
            "GHC2024" => Some(Language::GHC2024),
            _ => None,
        }
    }

    pub fn extensions(self) -> Extensions {
        let parts: &[&[Extension]] = match self {
            Language::Haskell98 => &[ALWAYS, REPORTS, ONLY_98],
            Language::Haskell2010 => &[ALWAYS, REPORTS, SINCE_2010],
            Language::GHC2021 => &[ALWAYS, SINCE_2010, SINCE_2021],
            Language::GHC2024 => &[ALWAYS, SINCE_2010, SINCE_2021, SINCE_2024],
        };
        parts.iter().copied().flatten().copied().fold(Extensions(0), Extensions::with)
    }
}

const ALWAYS: &[Extension] = {
    use Extension::*;
    &[FieldSelectors, ImplicitPrelude, MonomorphismRestriction, StarIsType, TraditionalRecordSyntax]
};

const REPORTS: &[Extension] =
    &[Extension::CUSKs, Extension::DatatypeContexts, Extension::DeepSubsumption];

const ONLY_98: &[Extension] = &[Extension::NPlusKPatterns, Extension::NondecreasingIndentation];

const SINCE_2010: &[Extension] = {
    use Extension::*;
    &[DoAndIfThenElse, EmptyDataDecls, ForeignFunctionInterface, PatternGuards, RelaxedPolyRec]
};

#[rustfmt::skip]
const SINCE_2021: &[Extension] = {
    use Extension::*;
    &[
        BangPatterns, BinaryLiterals, ConstrainedClassMethods, ConstraintKinds, DeriveDataTypeable,
        DeriveFoldable, DeriveFunctor, DeriveGeneric, DeriveLift, DeriveTraversable, EmptyCase,
        EmptyDataDeriving, ExistentialQuantification, ExplicitForAll, FlexibleContexts,
        FlexibleInstances, GADTSyntax, GeneralizedNewtypeDeriving, HexFloatLiterals,
        ImportQualifiedPost, InstanceSigs, KindSignatures, MultiParamTypeClasses, NamedFieldPuns,
        NamedWildCards, NumericUnderscores, PolyKinds, PostfixOperators, RankNTypes,
        ScopedTypeVariables, StandaloneDeriving, StandaloneKindSignatures, TupleSections,
        TypeApplications, TypeOperators, TypeSynonymInstances,
    ]
};

#[rustfmt::skip]
const SINCE_2024: &[Extension] = {
    use Extension::*;
    &[DataKinds, DerivingStrategies, DisambiguateRecordFields, GADTs, LambdaCase, RoleAnnotations]
};

/// A set of extensions. The default is GHC2021.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Extensions(u128);

/// Why a name in a `LANGUAGE` pragma is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SwitchError {
    /// GHC has it, and dictum does not.
    Unsupported,
    Unknown,
}

impl Extensions {
    pub fn has(self, extension: Extension) -> bool {
        self.0 & extension.bit() != 0
    }

    /// Switches on an extension and all that it implies.
    pub fn with(self, extension: Extension) -> Extensions {
        let mut result = Extensions(self.0 | extension.bit());
        if extension == Extension::StandaloneKindSignatures {
            result = result.without(Extension::CUSKs);
        }
        extension.implies().iter().copied().fold(result, Extensions::with)
    }

    pub fn without(self, extension: Extension) -> Extensions {
        Extensions(self.0 & !extension.bit())
    }

    /// Applies a name such as `GADTs` or `NoImplicitPrelude`. The name of a language changes
    /// nothing, since the language is what the other names are applied to.
    pub fn switch(self, name: &str) -> Result<Extensions, SwitchError> {
        let is_unsupported = |name| Extension::unsupported().any(|known| known == name);
        let negated = name.strip_prefix("No");
        if let Some(extension) = Extension::from_name(name) {
            Ok(self.with(extension))
        } else if let Some(extension) = negated.and_then(Extension::from_name) {
            Ok(self.without(extension))
        } else if Language::from_name(name).is_some() || negated.is_some_and(is_unsupported) {
            Ok(self)
        } else if is_unsupported(name) {
            Err(SwitchError::Unsupported)
        } else {
            Err(SwitchError::Unknown)
        }
    }

    pub fn iter(self) -> impl Iterator<Item = Extension> {
        Extension::ALL.iter().copied().filter(move |&extension| self.has(extension))
    }
}

impl Default for Extensions {
    fn default() -> Extensions {
        Language::default().extensions()
    }
}

impl fmt::Debug for Extensions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
