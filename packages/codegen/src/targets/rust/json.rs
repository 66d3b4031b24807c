//! The private `json` module of generated code. serde's derived decoders take an array for a
//! struct, refuse `2.0` for an integer and lose the place of an error, so types are read from a
//! `Value` by these functions.

use chrono::{DateTime, FixedOffset, Timelike};
use serde::{Serialize, Serializer};
use serde_json::{Map, Value};
use std::collections::HashMap;
use std::fmt;

// part: Error, imports: serde_json::Value std::fmt
pub type Result<T> = std::result::Result<T, Error>;

/// A value that does not fit the schema.
#[derive(Debug)]
pub struct Error {
    /// Innermost key first.
    path: Vec<String>,
    message: String,
}

impl Error {
    fn new(message: String) -> Self {
        let path = Vec::new();
        Self { path, message }
    }

    fn expected(expected: &str, found: &Value) -> Self {
        let found = match found {
            Value::Array(_) => "an array".to_owned(),
            Value::Object(_) => "an object".to_owned(),
            scalar => scalar.to_string(),
        };
        Self::new(format!("expected {expected}, found {found:.80}"))
    }

    fn at(mut self, key: &str) -> Self {
        self.path.push(key.replace('~', "~0").replace('/', "~1"));
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for key in self.path.iter().rev() {
            write!(f, "/{}", key.escape_debug())?;
        }
        let separator = if self.path.is_empty() { "" } else { ": " };
        write!(f, "{separator}{}", self.message)
    }
}

impl std::error::Error for Error {}

// part: Reader
pub trait Reader<T>: Fn(Value) -> Result<T> {}

impl<T, F: Fn(Value) -> Result<T>> Reader<T> for F {}

// part: read_object, imports: serde_json::Map
pub fn read_object(value: Value) -> Result<Map<String, Value>> {
    match value {
        Value::Object(object) => Ok(object),
        other => Err(Error::expected("an object", &other)),
    }
}

// part: Members, imports: serde_json::Map
/// The members of an object that have not been read yet.
pub struct Members(pub Map<String, Value>);

impl Members {
    pub fn of(value: Value) -> Result<Self> {
        read_object(value).map(Self)
    }

    pub fn required<T>(&mut self, key: &str, read: impl Reader<T>) -> Result<T> {
        let missing = || Error::new("expected a value, found no such key".to_owned());
        self.optional(key, read)?.ok_or_else(|| missing().at(key))
    }

    pub fn optional<T>(&mut self, key: &str, read: impl Reader<T>) -> Result<Option<T>> {
        let member = self.0.remove(key).map(read);
        member.transpose().map_err(|error| error.at(key))
    }
}

// part: deny_undeclared
pub fn deny_undeclared(rest: Members) -> Result<()> {
    match rest.0.iter().next() {
        Some((key, value)) => Err(Error::expected("no such key", value).at(key)),
        None => Ok(()),
    }
}

// part: read_choice
pub fn read_choice<T: Copy>(value: Value, choices: &[(&str, T)]) -> Result<T> {
    match choices.iter().find(|(name, _)| value == *name) {
        Some((_, choice)) => Ok(*choice),
        None => {
            let names: Vec<_> = choices.iter().map(|(name, _)| name).collect();
            Err(Error::expected(&format!("one of {names:?}"), &value))
        }
    }
}

// part: read_variant
pub type Variant<T> = (&'static str, fn(Value) -> Result<T>);

pub fn read_variant<T>(value: Value, tag: &str, variants: &[Variant<T>]) -> Result<T> {
    let mut members = Members::of(value)?;
    let read = members.required(tag, |name| read_choice(name, variants))?;
    read(Value::Object(members.0))
}

// part: list_of
pub fn list_of<T>(read: impl Reader<T>) -> impl Reader<Vec<T>> {
    move |value| {
        let items = match value {
            Value::Array(items) => items,
            other => return Err(Error::expected("an array", &other)),
        };
        let mut list = Vec::with_capacity(items.len());
        for (index, item) in items.into_iter().enumerate() {
            list.push(read(item).map_err(|error| error.at(&index.to_string()))?);
        }
        Ok(list)
    }
}

// part: map_of, imports: std::collections::HashMap
pub fn map_of<T>(read: impl Reader<T>) -> impl Reader<HashMap<String, T>> {
    move |value| {
        let mut map = HashMap::new();
        for (key, item) in read_object(value)? {
            let item = read(item).map_err(|error| error.at(&key))?;
            map.insert(key, item);
        }
        Ok(map)
    }
}

// part: nullable
pub fn nullable<T>(read: impl Reader<T>) -> impl Reader<Option<T>> {
    move |value| match value {
        Value::Null => Ok(None),
        other => read(other).map(Some),
    }
}

// part: boxed
pub fn boxed<T>(read: impl Reader<T>) -> impl Reader<Box<T>> {
    move |value| read(value).map(Box::new)
}

// part: read_bool
pub fn read_bool(value: Value) -> Result<bool> {
    let mismatch = || Error::expected("a boolean", &value);
    value.as_bool().ok_or_else(mismatch)
}

// part: read_string
pub fn read_string(value: Value) -> Result<String> {
    match value {
        Value::String(text) => Ok(text),
        other => Err(Error::expected("a string", &other)),
    }
}

// part: read_f64
pub fn read_f64(value: Value) -> Result<f64> {
    let mismatch = || Error::expected("a number", &value);
    value.as_f64().ok_or_else(mismatch)
}

// part: read_f32
/// Stops short of infinity, which would be written as null.
pub fn read_f32(value: Value) -> Result<f32> {
    Ok((read_f64(value)? as f32).clamp(f32::MIN, f32::MAX))
}

// part: read_integer
/// Also takes `2.0`, as far as a float holds whole numbers exactly.
pub fn read_integer<T: std::convert::TryFrom<i128>>(value: Value) -> Result<T> {
    let is_whole = |float: &f64| float.fract() == 0.0 && float.abs() < 2f64.powi(53);
    let whole = match (value.as_i64(), value.as_u64()) {
        (Some(signed), _) => Some(signed.into()),
        (_, Some(unsigned)) => Some(unsigned.into()),
        _ => value.as_f64().filter(is_whole).map(|float| float as i128),
    };
    let integer = whole.and_then(|whole| T::try_from(whole).ok());
    integer.ok_or_else(|| {
        let expected = format!("an integer that fits {}", std::any::type_name::<T>());
        Error::expected(&expected, &value)
    })
}

// part: read_quoted
pub fn read_quoted<T: std::str::FromStr + ToString>(value: Value) -> Result<T> {
    let integer = value.as_str().and_then(|text| text.parse::<T>().ok());
    let canonical = integer.filter(|integer| value == integer.to_string());
    canonical.ok_or_else(|| {
        let expected = format!("a string of digits that fit {}", std::any::type_name::<T>());
        Error::expected(&expected, &value)
    })
}

// part: write_quoted, imports: serde::Serialize serde::Serializer serde_json::Value
/// Writes each number in `value` as a string.
pub fn write_quoted<S: Serializer>(
    value: &impl Serialize,
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    fn quote(value: &mut Value) {
        match value {
            Value::Number(number) => *value = number.to_string().into(),
            Value::Array(items) => items.iter_mut().for_each(quote),
            Value::Object(items) => items.values_mut().for_each(quote),
            _ => {}
        }
    }
    let mut value = serde_json::json!(value);
    quote(&mut value);
    value.serialize(serializer)
}

// part: read_timestamp, imports: chrono::DateTime chrono::FixedOffset chrono::Timelike
pub fn read_timestamp(value: Value) -> Result<DateTime<FixedOffset>> {
    let time = value.as_str().and_then(parse_timestamp);
    time.ok_or_else(|| Error::expected("an RFC 3339 timestamp", &value))
}

/// chrono alone would take other separators and offsets, and second 60 in any minute.
fn parse_timestamp(text: &str) -> Option<DateTime<FixedOffset>> {
    let is_laid_out = match text.as_bytes() {
        [.., b'0'..=b'9', b'Z'] => true,
        [.., b'0'..=b'9', b'+' | b'-', _, _, b':', b'0'..=b'5', _] => true,
        _ => false,
    };
    if !is_laid_out || text.get(10..11) != Some("T") {
        return None;
    }
    let time = DateTime::parse_from_rfc3339(text).ok()?;
    let utc = time.naive_utc();
    let is_last_minute = utc.hour() == 23 && utc.minute() == 59;
    match time.nanosecond().checked_sub(1_000_000_000) {
        None => Some(time),
        Some(fraction) if is_last_minute => time.with_nanosecond(fraction),
        Some(_) => None,
    }
}

// part: read_custom
pub fn read_custom<T: serde::de::DeserializeOwned>(value: Value) -> Result<T> {
    serde_json::from_value(value).map_err(|error| Error::new(error.to_string()))
}
