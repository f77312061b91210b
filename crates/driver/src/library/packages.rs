//! Which well-known package a module belongs to, for telling a user why it is not here.

/// A package, and its modules. A name also stands for the modules beneath it.
const PACKAGES: &[(&str, &[&str])] = &[
    ("QuickCheck", &["Test.QuickCheck"]),
    ("HTTP", &["Network.HTTP"]),
    ("HUnit", &["Test.HUnit"]),
    ("MemoTrie", &["Data.MemoTrie"]),
    ("MonadRandom", &["Control.Monad.Random"]),
    ("aeson", &["Data.Aeson"]),
    ("ansi-terminal", &["System.Console.ANSI"]),
    ("arithmoi", &["Math.NumberTheory"]),
    ("array", &["Data.Array"]),
    ("async", &["Control.Concurrent.Async"]),
    ("attoparsec", &["Data.Attoparsec"]),
    ("base", &["Control.Concurrent", "Control.Exception", "Control.Monad.ST", "Data.Data"]),
    ("base", &["Data.Functor", "Data.Type", "Foreign", "GHC", "Numeric", "Type.Reflection"]),
    ("base", &["System.Console.GetOpt", "System.Environment", "System.IO", "System.Mem"]),
    ("base", &["Text.ParserCombinators", "Text.Read", "Text.Show"]),
    ("binary", &["Data.Binary"]),
    ("bytestring", &["Data.ByteString"]),
    ("cassava", &["Data.Csv"]),
    ("cereal", &["Data.Serialize"]),
    ("comonad", &["Control.Comonad"]),
    ("conduit", &["Conduit", "Data.Conduit"]),
    ("containers", &["Data.Containers", "Data.IntMap", "Data.IntSet", "Data.Map"]),
    ("containers", &["Data.Sequence", "Data.Set"]),
    ("criterion", &["Criterion"]),
    ("data-default", &["Data.Default"]),
    ("directory", &["System.Directory"]),
    ("dlist", &["Data.DList"]),
    ("exceptions", &["Control.Monad.Catch"]),
    ("extra", &["Control.Monad.Extra", "Data.List.Extra", "Data.Tuple.Extra"]),
    ("fgl", &["Data.Graph.Inductive"]),
    ("filepath", &["System.FilePath"]),
    ("free", &["Control.Comonad.Cofree", "Control.Monad.Free"]),
    ("ghc-prim", &["GHC.Classes", "GHC.Prim", "GHC.Types"]),
    ("gloss", &["Graphics.Gloss"]),
    ("hashable", &["Data.Hashable"]),
    ("haskeline", &["System.Console.Haskeline"]),
    ("hedgehog", &["Hedgehog"]),
    ("hspec", &["Test.Hspec"]),
    ("lens", &["Control.Lens"]),
    ("linear", &["Linear"]),
    ("logict", &["Control.Monad.Logic"]),
    ("matrix", &["Data.Matrix"]),
    ("megaparsec", &["Text.Megaparsec"]),
    ("microlens", &["Lens.Micro"]),
    ("monad-loops", &["Control.Monad.Loops"]),
    ("mtl", &["Control.Monad.Error", "Control.Monad.List", "Control.Monad.RWS"]),
    ("network", &["Network.Socket"]),
    ("old-time", &["System.Time"]),
    ("optparse-applicative", &["Options.Applicative"]),
    ("parallel", &["Control.Parallel"]),
    ("parsec", &["Text.Parsec", "Text.ParserCombinators.Parsec"]),
    ("pipes", &["Pipes"]),
    ("pqueue", &["Data.PQueue"]),
    ("pretty", &["Text.PrettyPrint"]),
    ("prettyprinter", &["Prettyprinter"]),
    ("primitive", &["Control.Monad.Primitive", "Data.Primitive"]),
    ("process", &["System.Cmd", "System.Process"]),
    ("profunctors", &["Data.Profunctor"]),
    ("psqueues", &["Data.IntPSQ", "Data.OrdPSQ"]),
    ("random", &["System.Random"]),
    ("regex-tdfa", &["Text.Regex"]),
    ("safe", &["Safe"]),
    ("scientific", &["Data.Scientific"]),
    ("stm", &["Control.Concurrent.STM"]),
    ("syb", &["Data.Generics"]),
    ("tasty", &["Test.Tasty"]),
    ("template-haskell", &["Language.Haskell.TH"]),
    ("text", &["Data.Text"]),
    ("time", &["Data.Time"]),
    ("transformers", &["Control.Monad.Trans"]),
    ("unix", &["System.Posix"]),
    ("unordered-containers", &["Data.HashMap", "Data.HashSet"]),
    ("vector", &["Data.Vector"]),
    ("vector-algorithms", &["Data.Vector.Algorithms"]),
    ("yaml", &["Data.Yaml"]),
];

/// The package that lists the longest prefix of the module's name.
pub(crate) fn package_of(module: &str) -> Option<&'static str> {
    let covers = |prefix: &str| {
        module.strip_prefix(prefix).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    };
    PACKAGES
        .iter()
        .flat_map(|&(package, prefixes)| prefixes.iter().map(move |&prefix| (package, prefix)))
        .filter(|&(_, prefix)| covers(prefix))
        .max_by_key(|&(_, prefix)| prefix.len())
        .map(|(package, _)| package)
}

#[cfg(test)]
mod tests {
    use super::package_of;

    #[test]
    fn the_longest_whole_prefix_decides() {
        assert_eq!(package_of("Data.Vector.Algorithms.Intro"), Some("vector-algorithms"));
        assert_eq!(package_of("Data.Vector.Storable"), Some("vector"));
        assert_eq!(package_of("Data.Vectors"), None);
    }
}
