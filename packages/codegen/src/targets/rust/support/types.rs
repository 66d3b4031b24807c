//! The functions of the `json` module that read one type from an `Input`.

// part: read_as
pub fn read_as<T: Decode>(input: Input) -> Result<T> {
    T::decode(input)
}

// part: read_members, imports: serde_json::Value
/// Visits each member of an object, and returns how many there are.
pub fn read_members(input: Input, visit: &mut Visit) -> Result<usize> {
    match input {
        Input::Object(members) => members.rest(visit),
        Input::Value(Value::Object(members)) => {
            let count = members.len();
            for (key, value) in members {
                visit(&key, Input::Value(value)).map_err(|error| error.at(&key))?;
            }
            Ok(count)
        }
        Input::Unread(source) => {
            let mut count = 0;
            let visit_all: &mut Visit = &mut |_, map| Ok(count = read_members(map, visit)?);
            source.ask(Hint::Map, visit_all).map(|()| count)
        }
        other => Err(other.mismatch(&"an object")),
    }
}

// part: required
pub fn required<T>(slot: Option<T>, key: &str) -> Result<T> {
    match slot {
        Some(value) => Ok(value),
        None => Err(missing(key)),
    }
}

#[cold]
fn missing(key: &str) -> DecodeError {
    DecodeError::new("expected a value, found no such key".to_owned()).at(key)
}

// part: or_default
/// Decodes the JSON in `default` if the key was absent.
pub fn or_default<T>(slot: Option<T>, default: &str, reader: impl Reader<T>) -> Result<T> {
    match slot {
        Some(value) => Ok(value),
        None => {
            let mut text = serde_json::Deserializer::from_str(default);
            capture(reader, |visit| feed(&mut text, visit, &mut None))
        }
    }
}

// part: skip_undeclared
pub fn skip_undeclared(input: Input) -> Result<()> {
    let skip: &mut Visit = &mut |_, input| skip_undeclared(input);
    match input {
        Input::Array(entries) | Input::Object(entries) => entries.rest(skip).map(drop),
        Input::Unread(source) => source.ask(Hint::Any, skip),
        Input::Str(_) | Input::Value(_) => Ok(()),
    }
}

// part: deny_undeclared
pub fn deny_undeclared(input: Input) -> Result<()> {
    Err(input.mismatch(&"no such key"))
}

// part: keep_member, imports: serde_json::Map serde_json::Value
pub fn keep_member(members: &mut Map<String, Value>, key: &str, input: Input) -> Result<()> {
    members.insert(key.to_owned(), read_value(input)?);
    Ok(())
}

// part: read_items, imports: serde_json::Value
fn read_items(input: Input, visit: &mut Visit) -> Result<()> {
    let at = |index: usize| move |error: DecodeError| error.at(&index.to_string());
    match input {
        Input::Array(items) => {
            let mut index = 0;
            while items.next(visit).map_err(at(index))? {
                index += 1;
            }
            Ok(())
        }
        Input::Value(Value::Array(items)) => {
            let mut items = items.into_iter().enumerate();
            items.try_for_each(|(index, item)| visit("", Input::Value(item)).map_err(at(index)))
        }
        Input::Unread(source) => source.ask(Hint::Seq, &mut |_, list| read_items(list, visit)),
        other => Err(other.mismatch(&"an array")),
    }
}

// part: list_of
pub fn list_of<T>(reader: impl Reader<T>) -> impl Reader<Vec<T>> {
    move |input: Input| {
        let mut list = Vec::new();
        read_items(input, &mut |_, item| Ok(list.push(reader(item)?)))?;
        Ok(list)
    }
}

// part: map_of, imports: std::collections::HashMap
pub fn map_of<T>(reader: impl Reader<T>) -> impl Reader<HashMap<String, T>> {
    move |input: Input| {
        let mut map = HashMap::new();
        read_members(input, &mut |key, item| {
            map.insert(key.to_owned(), reader(item)?);
            Ok(())
        })?;
        Ok(map)
    }
}

// part: nullable, imports: serde_json::Value
pub fn nullable<T>(reader: impl Reader<T>) -> impl Reader<Option<T>> {
    move |input: Input| {
        let or_null = |input: Input| match input {
            Input::Value(Value::Null) => Ok(None),
            other => reader(other).map(Some),
        };
        match input {
            Input::Unread(source) => capture(or_null, |visit| source.ask(Hint::Option, visit)),
            other => or_null(other),
        }
    }
}

// part: boxed
pub fn boxed<T>(reader: impl Reader<T>) -> impl Reader<Box<T>> {
    move |input: Input| reader(input).map(Box::new)
}

// part: read_value, imports: serde_json::Map serde_json::Value
pub fn read_value(input: Input) -> Result<Value> {
    match input {
        Input::Value(value) => Ok(value),
        Input::Str(text) => Ok(text.into()),
        Input::Array(_) => list_of(read_value)(input).map(Value::Array),
        Input::Object(_) => {
            let mut members = Map::new();
            read_members(input, &mut |key, item| keep_member(&mut members, key, item))?;
            Ok(Value::Object(members))
        }
        Input::Unread(source) => capture(read_value, |visit| source.ask(Hint::Any, visit)),
    }
}

// part: read_text, imports: serde_json::Value std::fmt
pub fn read_text<T>(
    input: Input,
    expected: &dyn fmt::Display,
    parse: &dyn Fn(&str) -> Option<T>,
) -> Result<T> {
    let parsed = match input {
        Input::Str(text) => parse(text),
        Input::Value(Value::String(ref text)) => parse(text),
        Input::Unread(source) => {
            let reader = |input: Input| read_text(input, expected, parse);
            return capture(reader, |visit| source.ask(Hint::Any, visit));
        }
        _ => None,
    };
    parsed.ok_or_else(|| input.mismatch(expected))
}

// part: read_string, imports: serde_json::Value
#[inline]
pub fn read_string(input: Input) -> Result<String> {
    match input {
        Input::Str(text) => Ok(text.to_owned()),
        other => read_other_string(other),
    }
}

/// Kept apart, so that the usual case is small enough to be inlined.
#[inline(never)]
fn read_other_string(input: Input) -> Result<String> {
    match input {
        Input::Value(Value::String(text)) => Ok(text),
        Input::Unread(source) => capture(read_string, |visit| source.ask(Hint::Any, visit)),
        other => Err(other.mismatch(&"a string")),
    }
}

// part: read_choice
pub fn read_choice<T: Copy>(input: Input, choices: &[(&str, T)]) -> Result<T> {
    let find = |text: &str| choices.iter().find(|(name, _)| *name == text);
    read_text(input, &OneOf(choices), &find).map(|(_, choice)| *choice)
}

// part: OneOf, imports: std::fmt
struct OneOf<'a, T>(&'a [(&'a str, T)]);

impl<T> fmt::Display for OneOf<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = self.0.iter().map(|(name, _)| name).collect();
        write!(f, "one of {names:?}")
    }
}

// part: ask_for_scalar, imports: serde_json::Value std::fmt
/// The hint has a query string's deserializer parse its text as a boolean or a number.
#[cold]
fn ask_for_scalar<T>(
    input: Input,
    hint: Hint,
    expected: &dyn fmt::Display,
    convert: &dyn Fn(&Value) -> Option<T>,
) -> Result<T> {
    let source = match input {
        Input::Unread(source) => source,
        other => return Err(other.mismatch(expected)),
    };
    let reader = |input: Input| match input {
        Input::Value(ref value) => convert(value).ok_or_else(|| input.mismatch(expected)),
        other => Err(other.mismatch(expected)),
    };
    capture(reader, |visit| source.ask(hint, visit)).map_err(|error| {
        match error.0.is_from_format {
            true => DecodeError::new(format!("expected {expected} ({error})")),
            false => error,
        }
    })
}

// part: read_bool, imports: serde_json::Value
#[inline]
pub fn read_bool(input: Input) -> Result<bool> {
    match input {
        Input::Value(Value::Bool(value)) => Ok(value),
        other => ask_for_scalar(other, Hint::Bool, &"a boolean", &Value::as_bool),
    }
}

// part: read_number, imports: serde_json::Number serde_json::Value std::fmt
#[inline]
fn read_number<T>(
    input: Input,
    hint: Hint,
    expected: &dyn fmt::Display,
    convert: fn(&Number) -> Option<T>,
) -> Result<T> {
    match input {
        Input::Value(Value::Number(number)) => match convert(&number) {
            Some(converted) => Ok(converted),
            None => Err(Input::Value(Value::Number(number)).mismatch(expected)),
        },
        other => ask_for_scalar(other, hint, expected, &|value| match value {
            Value::Number(number) => convert(number),
            _ => None,
        }),
    }
}

// part: read_f64, imports: serde_json::Number
#[inline]
pub fn read_f64(input: Input) -> Result<f64> {
    read_number(input, Hint::F64, &"a number", Number::as_f64)
}

// part: narrowed
/// Stops short of infinity, which would be written as null.
pub fn narrowed(reader: impl Reader<f64>) -> impl Reader<f32> {
    move |input: Input| Ok((reader(input)? as f32).clamp(f32::MIN, f32::MAX))
}

// part: read_integer, imports: std::any::type_name
/// Also takes `2.0`, as far as a float holds whole numbers exactly.
pub fn read_integer<T: std::convert::TryFrom<i128>>(input: Input) -> Result<T> {
    let hint = match (std::mem::size_of::<T>(), T::try_from(-1)) {
        (8, Ok(_)) => Hint::I64,
        (8, Err(_)) => Hint::U64,
        _ => Hint::F64,
    };
    let expected = Fitting("an integer that fits", type_name::<T>());
    read_number(input, hint, &expected, |value| {
        let is_whole = |float: &f64| float.fract() == 0.0 && float.abs() < 2f64.powi(53);
        let whole = match (value.as_i64(), value.as_u64()) {
            (Some(signed), _) => signed.into(),
            (_, Some(unsigned)) => unsigned.into(),
            _ => value.as_f64().filter(is_whole)? as i128,
        };
        T::try_from(whole).ok()
    })
}

// part: Fitting, imports: std::fmt
/// A phrase and a type's name, which are joined only for an error.
struct Fitting(&'static str, &'static str);

impl fmt::Display for Fitting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.0, self.1)
    }
}

// part: read_quoted, imports: std::any::type_name
pub fn read_quoted<T: std::str::FromStr>(input: Input) -> Result<T> {
    let expected = Fitting("a string of digits that fit", type_name::<T>());
    read_text(input, &expected, &|text| match text.as_bytes() {
        [b'0'] | [b'1'..=b'9', ..] | [b'-', b'1'..=b'9', ..] => text.parse().ok(),
        _ => None,
    })
}

// part: read_timestamp, imports: chrono::DateTime chrono::FixedOffset chrono::Timelike
pub fn read_timestamp(input: Input) -> Result<DateTime<FixedOffset>> {
    read_text(input, &"an RFC 3339 timestamp", &parse_timestamp)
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
    match utc.nanosecond().checked_sub(1_000_000_000) {
        None => Some(time),
        Some(fraction) if is_last_minute => time.with_nanosecond(fraction),
        Some(_) => None,
    }
}

// part: read_custom
pub fn read_custom<T: serde::de::DeserializeOwned>(input: Input) -> Result<T> {
    let value = serde_json::from_value(read_value(input)?);
    value.map_err(|error| DecodeError::new(error.to_string()))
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
