//! The functions of the `json` module for `x:checks`.

// part: ensure
pub fn ensure(holds: bool, expected: &str) -> Result<()> {
    match holds {
        true => Ok(()),
        false => Err(DecodeError::new(format!("expected {expected}"))),
    }
}

// part: checked
pub fn checked<T>(reader: impl Reader<T>, check: impl Fn(&T) -> Result<()>) -> impl Reader<T> {
    move |input: Input| {
        let value = reader(input)?;
        check(&value)?;
        Ok(value)
    }
}

// part: utf16_length
pub fn utf16_length(text: &str) -> usize {
    text.chars().map(char::len_utf16).sum()
}

// part: unique
/// Compares the items as JSON, since decoding may drop or round what tells two apart.
pub fn unique<T>(reader: impl Reader<T>, expected: &'static str) -> impl Reader<T> {
    move |input: Input| {
        let value = read_value(input)?;
        let holds = value.as_array().map_or(true, |items| differ(items));
        let list = reader(Input::Value(value))?;
        ensure(holds, expected).map(|()| list)
    }
}

// part: differ, imports: serde_json::Value std::collections::BTreeMap std::collections::HashSet
/// Whether no two are equal, where `1` is `1.0` and the order of keys does not count.
fn differ(items: &[Value]) -> bool {
    #[derive(PartialEq, Eq, Hash)]
    enum Normal<'a> {
        Literal(Option<bool>),
        Integer(i128),
        Float(u64),
        String(&'a str),
        Array(Vec<Normal<'a>>),
        Object(BTreeMap<&'a str, Normal<'a>>),
    }
    fn normal(value: &Value) -> Normal<'_> {
        match value {
            Value::Null | Value::Bool(_) => Normal::Literal(value.as_bool()),
            Value::Number(number) => match (number.as_i64(), number.as_u64(), number.as_f64()) {
                (Some(signed), _, _) => Normal::Integer(signed.into()),
                (_, Some(unsigned), _) => Normal::Integer(unsigned.into()),
                (_, _, Some(float)) if float.fract() == 0.0 && float.abs() < 1e20 => {
                    Normal::Integer(float as i128)
                }
                (_, _, float) => Normal::Float(float.unwrap_or(f64::INFINITY).to_bits()),
            },
            Value::String(text) => Normal::String(text),
            Value::Array(items) => Normal::Array(items.iter().map(normal).collect()),
            Value::Object(members) => {
                let members = members.iter().map(|(key, item)| (&**key, normal(item)));
                Normal::Object(members.collect())
            }
        }
    }
    let mut seen = HashSet::with_capacity(items.len());
    items.iter().all(|item| seen.insert(normal(item)))
}

// part: Pattern, imports: regex::bytes::Regex regex::bytes::RegexBuilder std::sync::Mutex
/// A regular expression that is compiled when it is first used.
pub struct Pattern(&'static str, Mutex<Option<&'static Regex>>);

impl Pattern {
    pub const fn new(source: &'static str) -> Self {
        Self(source, Mutex::new(None))
    }

    /// Matches by UTF-16 units, as JavaScript does. The source has each surrogate at 0x10000 more.
    pub fn is_in(&self, text: &str) -> bool {
        let regex = self.compiled();
        if text.bytes().all(|byte| byte < 0xf0) {
            return regex.is_match(text.as_bytes());
        }
        let units = text.encode_utf16().map(u32::from);
        let chars =
            units.filter_map(|unit| char::from_u32(unit).or(char::from_u32(unit + 0x10000)));
        regex.is_match(chars.collect::<String>().as_bytes())
    }

    fn compiled(&self) -> &'static Regex {
        self.1.lock().unwrap().get_or_insert_with(|| {
            let mut builder = RegexBuilder::new(self.0);
            let regex = builder.size_limit(1 << 30).nest_limit(1000).build();
            Box::leak(Box::new(
                regex.expect("the generator writes valid patterns"),
            ))
        })
    }
}
