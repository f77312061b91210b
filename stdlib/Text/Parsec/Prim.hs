{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The parser type and its primitives (Leijen and Meijer, "Parsec: direct style monadic parser
-- combinators for the real world").
--
-- A parser calls one of two continuations, and tells it whether any input was consumed. An
-- alternative is tried only if none was. Even success carries an error: what else would have been
-- accepted there.
module Text.Parsec.Prim (
  ParsecT,
  Parsec, State (..), Consumed (..), Reply (..), Stream (..), runParsecT, mkPT, unknownError,
  sysUnExpectError, mergeErrorReply, parsecMap, parserReturn, parserBind, parserFail, parserZero,
  unexpected, parserPlus, (<|>), (<?>), label, labels, try, lookAhead, token, tokenPrim,
  tokenPrimEx, tokens, many, skipMany, manyAccum, runParserT, runPT, runParser, runP, parse,
  parseTest, updateParserState, getParserState, setParserState, getPosition, setPosition,
  getInput, setInput, getState, putState, modifyState, setState, updateState,
) where

import Control.Applicative qualified as Applicative
import Control.Monad (MonadPlus, ap)
import Control.Monad.Cont.Class (MonadCont (..))
import Control.Monad.Error.Class (MonadError (..))
import Control.Monad.IO.Class
import Control.Monad.Reader.Class (MonadReader (..))
import Control.Monad.State.Class (MonadState (get, put))
import Control.Monad.Trans.Class
import Data.Bifunctor (bimap)
import Data.Functor.Identity
import Data.List qualified as List
import Dictum.ByteString.LazyType qualified as Lazy
import Dictum.ByteString.Type (ByteString (..))
import Dictum.Packed.Character (toChar)
import Dictum.Packed.Lazy qualified as Chunks
import Dictum.Text.LazyType qualified as Lazy
import Dictum.Text.Type (Text (..))
import Dictum.Vector.Slice qualified as Slice
import Text.Parsec.Error
import Text.Parsec.Pos

infix 0 <?>

infixr 1 <|>

-- | A parser of a stream @s@, with a user state @u@, over a monad @m@.
newtype ParsecT s u m a = ParsecT
  { continue ::
      forall r.
      State s u ->
        (Bool -> a -> State s u -> ParseError -> m r) -> (Bool -> ParseError -> m r) -> m r
  }

-- | A parser with no other effect.
type Parsec s u = ParsecT s u Identity

-- | The input that is left, its position and the user's state.
data State s u = State {stateInput :: s, statePos :: !SourcePos, stateUser :: !u}

-- | Whether a parser took any input.
data Consumed a = Consumed a | Empty !a
  deriving (Functor)

-- | The outcome of a parser.
data Reply s u a = Ok a !(State s u) ParseError | Error ParseError

instance Functor (Reply s u) where
  fmap f (Ok x state e) = Ok (f x) state e
  fmap _ (Error e) = Error e

-- | Inputs @s@ that give tokens @t@.
class Monad m => Stream s m t | s -> t where
  -- | The next token and the rest, if any.
  uncons :: s -> m (Maybe (t, s))

instance Monad m => Stream [t] m t where
  uncons = pure . List.uncons

instance Monad m => Stream ByteString m Char where
  uncons (ByteString bytes) = pure (bimap toChar ByteString <$> Slice.uncons bytes)

instance Monad m => Stream Lazy.ByteString m Char where
  uncons (Lazy.ByteString bytes) = pure (bimap toChar Lazy.ByteString <$> Chunks.uncons bytes)

instance Monad m => Stream Text m Char where
  uncons (Text text) = pure (fmap Text <$> Slice.uncons text)

instance Monad m => Stream Lazy.Text m Char where
  uncons (Lazy.Text text) = pure (fmap Lazy.Text <$> Chunks.uncons text)

instance Functor (ParsecT s u m) where
  fmap = parsecMap

instance Applicative (ParsecT s u m) where
  pure = parserReturn
  (<*>) = ap
  p *> q = p >>= const q
  p <* q = p >>= (<$ q)

instance Monad (ParsecT s u m) where
  (>>=) = parserBind

instance MonadFail (ParsecT s u m) where
  fail = parserFail

instance Applicative.Alternative (ParsecT s u m) where
  empty = parserZero
  (<|>) = parserPlus

instance MonadPlus (ParsecT s u m)

instance Semigroup a => Semigroup (ParsecT s u m a) where
  (<>) = Applicative.liftA2 (<>)

instance Monoid a => Monoid (ParsecT s u m a) where
  mempty = pure mempty

instance MonadTrans (ParsecT s u) where
  lift action = ParsecT (\state ok _ -> action >>= \x -> ok False x state (unknownError state))

instance MonadIO m => MonadIO (ParsecT s u m) where
  liftIO = lift . liftIO

instance MonadState t m => MonadState t (ParsecT s u m) where
  get = lift get
  put = lift . put

instance MonadReader r m => MonadReader r (ParsecT s u m) where
  ask = lift ask
  local f p = mkPT (local f . runParsecT p)

instance MonadError e m => MonadError e (ParsecT s u m) where
  throwError = lift . throwError
  catchError p handler =
    mkPT (\state -> runParsecT p state `catchError` \e -> runParsecT (handler e) state)

instance MonadCont m => MonadCont (ParsecT s u m) where
  callCC f = mkPT $ \state -> callCC $ \exit ->
    runParsecT (f (\x -> mkPT (\later -> runParsecT (pure x) later >>= exit))) state

-- | A parser as a function to its outcome.
runParsecT :: Monad m => ParsecT s u m a -> State s u -> m (Consumed (m (Reply s u a)))
runParsecT p state =
  continue p state (\took x next -> reply took . Ok x next) (\took -> reply took . Error)
  where
    reply took = pure . (if took then Consumed else Empty) . pure

-- | The inverse of 'runParsecT'.
mkPT :: Monad m => (State s u -> m (Consumed (m (Reply s u a)))) -> ParsecT s u m a
mkPT f = ParsecT $ \state ok failed ->
  let resume took (Ok x next e) = ok took x next e
      resume took (Error e) = failed took e
   in f state >>= \outcome -> case outcome of
        Consumed reply -> reply >>= resume True
        Empty reply -> reply >>= resume False

-- | An error with no messages, at the current position.
unknownError :: State s u -> ParseError
unknownError = newErrorUnknown . statePos

-- | The failure for an unexpected token.
sysUnExpectError :: String -> SourcePos -> Reply s u a
sysUnExpectError text = Error . newErrorMessage (SysUnExpect text)

-- | Merges an earlier error into an outcome.
mergeErrorReply :: ParseError -> Reply s u a -> Reply s u a
mergeErrorReply earlier (Ok x state e) = Ok x state (mergeError earlier e)
mergeErrorReply earlier (Error e) = Error (mergeError earlier e)

-- | The same as 'fmap'.
parsecMap :: (a -> b) -> ParsecT s u m a -> ParsecT s u m b
parsecMap f p = ParsecT (\state ok -> continue p state (\took -> ok took . f))

-- | The same as 'pure'.
parserReturn :: a -> ParsecT s u m a
parserReturn x = ParsecT (\state ok _ -> ok False x state (unknownError state))

-- | The same as '>>='.
parserBind :: ParsecT s u m a -> (a -> ParsecT s u m b) -> ParsecT s u m b
{-# INLINE parserBind #-}
parserBind p k = ParsecT $ \state ok failed ->
  continue p state (\took x next e -> continue (after took e (k x)) next ok failed) failed

-- | Runs a parser after something that left an error, which still counts until input is consumed.
after :: Bool -> ParseError -> ParsecT s u m a -> ParsecT s u m a
{-# INLINE after #-}
after tookBefore earlier p = ParsecT $ \state ok failed ->
  continue p state
    (\took x next e ->
      if took then ok True x next e else ok tookBefore x next (mergeError earlier e))
    (\took e -> if took then failed True e else failed tookBefore (mergeError earlier e))

failWith :: (SourcePos -> ParseError) -> ParsecT s u m a
failWith report = ParsecT (\state _ failed -> failed False (report (statePos state)))

-- | The same as 'fail'.
parserFail :: String -> ParsecT s u m a
parserFail = failWith . newErrorMessage . Message

-- | Fails, saying nothing.
parserZero :: ParsecT s u m a
parserZero = failWith newErrorUnknown

-- | Fails, saying that this was not expected.
unexpected :: Stream s m t => String -> ParsecT s u m a
unexpected = failWith . newErrorMessage . UnExpect

-- | The same as '<|>'.
parserPlus :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
{-# INLINE parserPlus #-}
parserPlus p q = ParsecT $ \state ok failed ->
  continue p state ok
    (\took e -> if took then failed True e else continue (after False e q) state ok failed)

-- | Tries the second parser if the first fails without consuming input.
(<|>) :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
(<|>) = parserPlus

-- | Names what a parser expects, for when it consumes nothing.
(<?>) :: ParsecT s u m a -> String -> ParsecT s u m a
(<?>) = label

-- | The same as '<?>'.
label :: ParsecT s u m a -> String -> ParsecT s u m a
{-# INLINE label #-}
label p name = renaming (setErrorMessage (Expect name)) p

-- | 'label' with many names.
labels :: ParsecT s u m a -> [String] -> ParsecT s u m a
labels p [] = label p ""
labels p (name : names) =
  renaming (\e -> foldr (addErrorMessage . Expect) (setErrorMessage (Expect name) e) names) p

-- | Changes the error of a parser that has consumed nothing.
renaming :: (ParseError -> ParseError) -> ParsecT s u m a -> ParsecT s u m a
{-# INLINE renaming #-}
renaming named p = ParsecT $ \state ok failed ->
  continue p state
    (\took x next e ->
      if took then ok True x next e else ok False x next (if errorIsUnknown e then e else named e))
    (\took e -> if took then failed True e else failed False (named e))

-- | On failure, acts as if no input was consumed.
try :: ParsecT s u m a -> ParsecT s u m a
try p = ParsecT (\state ok failed -> continue p state ok (\_ -> failed False))

-- | On success, consumes no input.
lookAhead :: Stream s m t => ParsecT s u m a -> ParsecT s u m a
lookAhead p =
  ParsecT (\state ok -> continue p state (\_ x _ _ -> ok False x state (unknownError state)))

-- | 'tokenPrim' for tokens that know their positions.
token :: Stream s Identity t => (t -> String) -> (t -> SourcePos) -> (t -> Maybe a) -> Parsec s u a
token display positionOf =
  tokenPrim display (\_ t rest -> positionOf (maybe t fst (runIdentity (uncons rest))))

-- | One token that a function accepts, given how to show it and how to move past it.
tokenPrim ::
  Stream s m t =>
  (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> (t -> Maybe a) -> ParsecT s u m a
{-# INLINE tokenPrim #-}
tokenPrim display move accept = tokenPrimEx display move Nothing accept

-- | 'tokenPrim' that may also change the user's state.
tokenPrimEx ::
  Stream s m t =>
  (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> Maybe (SourcePos -> t -> s -> u -> u) ->
  (t -> Maybe a) -> ParsecT s u m a
{-# INLINE tokenPrimEx #-}
tokenPrimEx display move change accept = ParsecT $ \(State input position user) ok failed ->
  uncons input >>= \found -> case found of
    Just (t, rest) | Just x <- accept t ->
      let !next =
            State rest (move position t rest) (maybe user (\f -> f position t rest user) change)
       in ok True x next (unknownError next)
    _ -> failed False (newErrorMessage (SysUnExpect (maybe "" (display . fst) found)) position)

-- | Exactly these tokens, given how to show them and how to move past them.
tokens ::
  (Stream s m t, Eq t) =>
  ([t] -> String) -> (SourcePos -> [t] -> SourcePos) -> [t] -> ParsecT s u m [t]
tokens _ _ [] = pure []
tokens display move wanted = ParsecT $ \(State input position user) ok failed ->
  let go _ [] rest =
        let !next =
              State rest (move position wanted) user in ok True wanted next (unknownError next)
      go took (t : ts) rest = uncons rest >>= \found -> case found of
        Just (t', more) | t == t' -> go True ts more
        _ -> failed took (mismatch (maybe "" (display . pure . fst) found))
      mismatch text =
        addErrorMessage (Expect (display wanted)) (newErrorMessage (SysUnExpect text) position)
   in go False wanted input

-- | Any number of results of a parser.
many :: ParsecT s u m a -> ParsecT s u m [a]
many = fmap reverse . manyAccum (:)

-- | 'many' without the results.
skipMany :: ParsecT s u m a -> ParsecT s u m ()
skipMany p = () <$ manyAccum (\_ _ -> []) p

-- | 'many' that gathers the results with a function.
manyAccum :: (a -> [a] -> [a]) -> ParsecT s u m a -> ParsecT s u m [a]
manyAccum add p = ParsecT $ \start ok failed ->
  let go tookBefore !results state = continue p state
        (\took x next _ -> if took then go True (add x results) next else endless)
        (\took e -> if took then failed True e else ok tookBefore results state e)
   in go False [] start
  where
    endless =
      error "Text.ParserCombinators.Parsec.Prim.many: combinator 'many' is applied to a parser \
      \that accepts an empty string."

-- | Runs a parser, given the user's state and the input with its name.
runParserT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runParserT p user name input =
  continue p (State input (initialPos name) user) (\_ x _ _ -> pure (Right x))
    (\_ e -> pure (Left e))

-- | The same as 'runParserT'.
runPT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runPT = runParserT

-- | 'runParserT' with no other effect.
runParser :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runParser p user name = runIdentity . runParserT p user name

-- | The same as 'runParser'.
runP :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runP = runParser

-- | 'runParser' with no user state.
parse :: Stream s Identity t => Parsec s () a -> SourceName -> s -> Either ParseError a
parse p = runParser p ()

-- | Prints the result or the error.
parseTest :: (Stream s Identity t, Show a) => Parsec s () a -> s -> IO ()
parseTest p = either (\e -> putStr "parse error at " >> print e) print . parse p ""

-- | Changes the whole state, and gives the new one.
updateParserState :: (State s u -> State s u) -> ParsecT s u m (State s u)
updateParserState f =
  ParsecT (\state ok _ -> let next = f state in ok False next next (unknownError next))

-- | The whole state.
getParserState :: Monad m => ParsecT s u m (State s u)
getParserState = updateParserState id

-- | Replaces the whole state.
setParserState :: Monad m => State s u -> ParsecT s u m (State s u)
setParserState = updateParserState . const

-- | The current position.
getPosition :: Monad m => ParsecT s u m SourcePos
getPosition = statePos <$> getParserState

-- | Replaces the current position.
setPosition :: Monad m => SourcePos -> ParsecT s u m ()
setPosition position = () <$ updateParserState (\state -> state {statePos = position})

-- | The input that is left.
getInput :: Monad m => ParsecT s u m s
getInput = stateInput <$> getParserState

-- | Replaces the input that is left.
setInput :: Monad m => s -> ParsecT s u m ()
setInput input = () <$ updateParserState (\state -> state {stateInput = input})

-- | The user's state.
getState :: Monad m => ParsecT s u m u
getState = stateUser <$> getParserState

-- | Replaces the user's state.
putState :: Monad m => u -> ParsecT s u m ()
putState = modifyState . const

-- | Changes the user's state.
modifyState :: Monad m => (u -> u) -> ParsecT s u m ()
modifyState f = () <$ updateParserState (\state -> state {stateUser = f (stateUser state)})

-- | The same as 'putState'.
setState :: Monad m => u -> ParsecT s u m ()
setState = putState

-- | The same as 'modifyState'.
updateState :: Monad m => (u -> u) -> ParsecT s u m ()
updateState = modifyState
