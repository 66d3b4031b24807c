//! The core of the private `json` module in generated code.
//!
//! serde's derived decoders take an array for a struct, refuse `2.0` for an integer and lose the
//! place of an error. So one visitor turns each of serde's calls into an `Input`, and plain functions
//! read types from that. Those are not generic over the format, which keeps builds short.

// part: DecodeError, imports: std::fmt
pub type Result<T> = std::result::Result<T, DecodeError>;

/// Why a value could not be decoded, and where.
#[derive(Debug)]
pub struct DecodeError(Box<Failure>);

#[derive(Debug)]
struct Failure {
    path: Vec<String>,
    message: String,
    /// The deserializer itself failed, as on a syntax error.
    is_from_format: bool,
}

impl DecodeError {
    /// The keys and indexes that lead from the root to the mistake.
    pub fn path(&self) -> &[String] {
        &self.0.path
    }

    /// The path as a JSON Pointer.
    pub fn pointer(&self) -> String {
        let escape = |key: &String| format!("/{}", key.replace('~', "~0").replace('/', "~1"));
        self.path().iter().map(escape).collect()
    }

    /// What is wrong, without the path.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    fn new(message: String) -> Self {
        Self(Box::new(Failure {
            path: Vec::new(),
            message,
            is_from_format: false,
        }))
    }

    #[cold]
    fn from_format(error: &dyn fmt::Display) -> Self {
        let mut failure = Self::new(error.to_string());
        failure.0.is_from_format = true;
        failure
    }

    #[cold]
    fn at(mut self, key: &str) -> Self {
        self.0.path.insert(0, key.to_owned());
        self
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path().is_empty() {
            write!(f, "{}: ", self.pointer().escape_debug())?;
        }
        f.write_str(self.message())
    }
}

impl std::error::Error for DecodeError {}

// part: Decode, imports: serde::de::Deserializer serde::de::Error serde::de::DeserializeSeed
pub trait Decode: Sized {
    fn decode(input: Input) -> Result<Self>;
}

/// Like `serde_json::from_str`, with an error that has its path as data.
pub fn from_json<T: Decode>(text: &str) -> Result<T> {
    let mut deserializer = serde_json::Deserializer::from_str(text);
    let value = from_deserializer(&mut deserializer)?;
    let end = deserializer.end().map(|()| value);
    end.map_err(|error| DecodeError::from_format(&error))
}

/// Like `T::deserialize`, with an error that has its path as data.
pub fn from_deserializer<'de, T: Decode>(deserializer: impl Deserializer<'de>) -> Result<T> {
    capture(T::decode, |visit| feed(deserializer, visit, &mut None))
}

pub fn deserialize<'de, T: Decode, D: Deserializer<'de>>(
    deserializer: D,
) -> std::result::Result<T, D::Error> {
    let mut cause = None;
    let result = capture(T::decode, |visit| feed(deserializer, visit, &mut cause));
    result.map_err(|failure| to_serde_error(failure, cause))
}

fn feed<'de, D: Deserializer<'de>>(
    deserializer: D,
    visit: &mut Visit,
    cause: &mut Option<D::Error>,
) -> Result<()> {
    with_seed("", visit, cause, |seed| seed.deserialize(deserializer))
}

/// Keeps what serde_json's own error knows: the line and column, and whether the text was cut short.
fn to_serde_error<E: Error>(mut failure: DecodeError, cause: Option<E>) -> E {
    match cause.filter(|_| is_serde_json::<E>()) {
        Some(cause) if failure.0.is_from_format => return cause,
        Some(cause) => failure.0.message = cause.to_string(),
        None => {}
    }
    E::custom(failure)
}

// part: impl_deserialize
/// Implements `Deserialize` and `TryFrom<Value>` through `Decode`.
macro_rules! impl_deserialize {
    ($name:ty) => {
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                json::deserialize(deserializer)
            }
        }

        impl std::convert::TryFrom<serde_json::Value> for $name {
            type Error = json::DecodeError;

            fn try_from(value: serde_json::Value) -> json::Result<Self> {
                json::Decode::decode(json::Input::Value(value))
            }
        }
    };
}
pub(super) use impl_deserialize;

// part: Input, imports: serde_json::Value std::fmt
/// A value that is being read. Its contents are mostly still in the deserializer.
pub enum Input<'a> {
    Str(&'a str),
    Array(&'a mut dyn Entries),
    Object(&'a mut dyn Entries),
    /// Null, a boolean or a number, or any value that is in memory already.
    Value(Value),
    /// In a format that must be told what to expect, as in a query string, where all is text.
    Unread(&'a mut dyn Source),
}

/// Takes a key, or `""` outside an object, and its value.
pub type Visit<'a> = dyn FnMut(&str, Input) -> Result<()> + 'a;

pub trait Entries {
    /// Visits the next item or member. Returns false at the end.
    fn next(&mut self, visit: &mut Visit) -> Result<bool>;

    /// Visits all that are left, and returns how many those were.
    fn rest(&mut self, visit: &mut Visit) -> Result<usize> {
        let mut count = 0;
        while self.next(visit)? {
            count += 1;
        }
        Ok(count)
    }
}

pub trait Reader<T>: Fn(Input) -> Result<T> {}

impl<T, F: Fn(Input) -> Result<T>> Reader<T> for F {}

impl Input<'_> {
    #[inline]
    pub fn store<T>(self, slot: &mut Option<T>, reader: impl Reader<T>) -> Result<()> {
        *slot = Some(reader(self)?);
        Ok(())
    }

    /// The error for a value that is not what was `expected`.
    #[cold]
    pub fn mismatch(self, expected: &dyn fmt::Display) -> DecodeError {
        let found = match self {
            Input::Array(_) | Input::Value(Value::Array(_)) => "an array".to_owned(),
            Input::Object(_) | Input::Value(Value::Object(_)) => "an object".to_owned(),
            Input::Str(text) => Value::from(text).to_string(),
            Input::Value(scalar) => scalar.to_string(),
            Input::Unread(_) => "a value".to_owned(),
        };
        DecodeError::new(format!("expected {expected}, found {found:.80}"))
    }
}

/// Returns what `reader` makes of the value that `run` visits.
fn capture<T>(reader: impl Reader<T>, run: impl FnOnce(&mut Visit) -> Result<()>) -> Result<T> {
    let mut slot = None;
    run(&mut |_, input| Ok(slot = Some(reader(input)?)))?;
    Ok(slot.expect("a deserializer that succeeds has visited a value"))
}

// part: Source, imports: serde::de::Deserializer
pub enum Hint {
    Any,
    Bool,
    F64,
    I64,
    U64,
    Option,
    Seq,
    Map,
}

pub trait Source {
    fn ask(&mut self, hint: Hint, visit: &mut Visit) -> Result<()>;
}

impl<'de, D: Deserializer<'de>> Source for Option<D> {
    fn ask(&mut self, hint: Hint, visit: &mut Visit) -> Result<()> {
        let deserializer = self.take().expect("an input is consumed once");
        with_seed("", visit, &mut None, |seed| match hint {
            Hint::Any => deserializer.deserialize_any(seed),
            Hint::Bool => deserializer.deserialize_bool(seed),
            Hint::F64 => deserializer.deserialize_f64(seed),
            Hint::I64 => deserializer.deserialize_i64(seed),
            Hint::U64 => deserializer.deserialize_u64(seed),
            Hint::Option => deserializer.deserialize_option(seed),
            Hint::Seq => deserializer.deserialize_seq(seed),
            Hint::Map => deserializer.deserialize_map(seed),
        })
    }
}

// part: is_serde_json, imports: std::any::type_name
/// Tells by the error type, which a deserializer keeps when it wraps another.
fn is_serde_json<E>() -> bool {
    type_name::<E>() == type_name::<serde_json::Error>()
}

// part: with_seed, imports: serde::de::Deserializer serde::de::DeserializeSeed serde::de::Error serde::de::MapAccess serde::de::SeqAccess serde::de::Visitor serde_json::Number serde_json::Value std::borrow::Cow std::fmt
/// Runs one call into serde, whose errors cannot hold a path. Its own error is left in `cause`.
#[inline]
fn with_seed<T, E: Error>(
    key: &str,
    visit: &mut Visit,
    cause: &mut Option<E>,
    call: impl FnOnce(Seed) -> std::result::Result<T, E>,
) -> Result<T> {
    let mut failure = None;
    match call(Seed(key, visit, &mut failure)) {
        Ok(value) => Ok(value),
        Err(error) => Err(failure.unwrap_or(DecodeError::from_format(cause.insert(error)))),
    }
}

/// Hands one value to a `Visit` under a key, and keeps the error that it returns.
struct Seed<'a, 'b>(&'a str, &'a mut Visit<'b>, &'a mut Option<DecodeError>);

impl Seed<'_, '_> {
    #[inline]
    fn give<E: Error>(self, input: Input) -> std::result::Result<(), E> {
        let Seed(key, visit, failure) = self;
        match visit(key, input) {
            Ok(()) => Ok(()),
            Err(error) => Err(set_aside(error, failure)),
        }
    }

    fn give_digits<E: Error>(self, digits: String) -> std::result::Result<(), E> {
        let number = digits.parse().map_err(E::custom)?;
        self.give(Input::Value(Value::Number(number)))
    }
}

#[cold]
fn set_aside<E: Error>(error: DecodeError, failure: &mut Option<DecodeError>) -> E {
    E::custom(failure.insert(error).message())
}

impl<'de> DeserializeSeed<'de> for Seed<'_, '_> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, format: D) -> std::result::Result<(), D::Error> {
        if is_serde_json::<D::Error>() || !format.is_human_readable() {
            format.deserialize_any(self)
        } else {
            self.give(Input::Unread(&mut Some(format)))
        }
    }
}

macro_rules! visit_scalars {
    ($($method:ident($($value:ident: $type:ty)?) => $give:ident($input:expr),)*) => {$(
        #[inline]
        fn $method<E: Error>(self $(, $value: $type)?) -> std::result::Result<(), E> {
            self.$give($input)
        }
    )*};
}

impl<'de> Visitor<'de> for Seed<'_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value of the schema's type")
    }

    visit_scalars! {
        visit_unit() => give(Input::Value(Value::Null)),
        visit_none() => give(Input::Value(Value::Null)),
        visit_bool(value: bool) => give(Input::Value(value.into())),
        visit_i64(value: i64) => give(Input::Value(value.into())),
        visit_u64(value: u64) => give(Input::Value(value.into())),
        visit_f64(value: f64) => give(Input::Value(value.into())),
        visit_i128(value: i128) => give_digits(value.to_string()),
        visit_u128(value: u128) => give_digits(value.to_string()),
        visit_str(text: &str) => give(Input::Str(text)),
        visit_string(text: String) => give(Input::Value(text.into())),
    }

    fn visit_some<D: Deserializer<'de>>(self, format: D) -> std::result::Result<(), D::Error> {
        self.deserialize(format)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, access: A) -> std::result::Result<(), A::Error> {
        let mut items = Items(access, None);
        let result = self.give(Input::Array(&mut items));
        result.map_err(|error| items.1.unwrap_or(error))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> std::result::Result<(), A::Error> {
        let key = access.next_key_seed(Key)?;
        // With `arbitrary_precision`, which makes 1e999 a number, numbers come as such a map.
        let is_number = key.as_deref() == Some("$serde_json::private::Number");
        if is_number && "1e999".parse::<Number>().is_ok() {
            return self.give_digits(access.next_value()?);
        }
        let cause = None;
        let mut members = Members { access, key, cause };
        let result = self.give(Input::Object(&mut members));
        result.map_err(|error| members.cause.unwrap_or(error))
    }
}

struct Items<'de, A: SeqAccess<'de>>(A, Option<A::Error>);

impl<'de, A: SeqAccess<'de>> Entries for Items<'de, A> {
    fn next(&mut self, visit: &mut Visit) -> Result<bool> {
        let Items(access, cause) = self;
        Ok(with_seed("", visit, cause, |seed| access.next_element_seed(seed))?.is_some())
    }
}

struct Members<'de, A: MapAccess<'de>> {
    access: A,
    /// The key of the value that comes next.
    key: Option<Cow<'de, str>>,
    cause: Option<A::Error>,
}

impl<'de, A: MapAccess<'de>> Entries for Members<'de, A> {
    #[inline]
    fn next(&mut self, visit: &mut Visit) -> Result<bool> {
        let Members { access, key, cause } = self;
        let name = match key {
            Some(name) => &**name,
            None => return Ok(false),
        };
        with_seed(name, visit, cause, |seed| access.next_value_seed(seed))
            .map_err(|error| error.at(name))?;
        let next = access.next_key_seed(Key);
        *key = next.map_err(|error| DecodeError::from_format(cause.insert(error)))?;
        Ok(true)
    }
}

/// Borrows a key from the text where it can.
struct Key;

impl<'de> DeserializeSeed<'de> for Key {
    type Value = Cow<'de, str>;

    fn deserialize<D>(self, format: D) -> std::result::Result<Self::Value, D::Error>
    where
        D: Deserializer<'de>,
    {
        format.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for Key {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string key")
    }

    fn visit_borrowed_str<E>(self, key: &'de str) -> std::result::Result<Self::Value, E> {
        Ok(Cow::Borrowed(key))
    }

    fn visit_str<E>(self, key: &str) -> std::result::Result<Self::Value, E> {
        Ok(Cow::Owned(key.to_owned()))
    }
}
