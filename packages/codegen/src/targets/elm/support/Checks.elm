module Checks exposing (..)

import Dict
import Json.Decode
import Json.Encode
import Regex



-- part: satisfyingJson


{-| A check on the JSON as it came, once the decoder has accepted it.
-}
satisfyingJson : String -> (Json.Decode.Value -> Bool) -> Json.Decode.Decoder a -> Json.Decode.Decoder a
satisfyingJson expected isValid decoder =
    Json.Decode.map2 always decoder (satisfying expected isValid Json.Decode.value)



-- part: childrenOf


{-| The entries of an object, or the items of an array with empty keys.
-}
childrenOf : Json.Decode.Value -> List ( String, Json.Decode.Value )
childrenOf json =
    let
        decoder =
            Json.Decode.oneOf
                [ Json.Decode.keyValuePairs Json.Decode.value
                , Json.Decode.list (Json.Decode.map (Tuple.pair "") Json.Decode.value)
                ]
    in
    Result.withDefault [] (Json.Decode.decodeValue decoder json)



-- part: sizeOf


sizeOf : Json.Decode.Value -> Int
sizeOf json =
    List.length (childrenOf json)



-- part: allDiffer, imports: Dict


allDiffer : Json.Decode.Value -> Bool
allDiffer json =
    Dict.size (Dict.fromList (List.map (\( _, item ) -> ( canonicalText item, () )) (childrenOf json))) == sizeOf json



-- part: canonicalText


{-| The same for two values that are equal as JSON, whatever the order of their keys.
-}
canonicalText : Json.Decode.Value -> String
canonicalText json =
    let
        entryText ( key, child ) =
            Json.Encode.encode 0 (Json.Encode.string key) ++ ":" ++ canonicalText child
    in
    case kindOf json of
        "array" ->
            "[" ++ String.join "," (List.map (Tuple.second >> canonicalText) (childrenOf json)) ++ "]"

        "object" ->
            "{" ++ String.join "," (List.sort (List.map entryText (childrenOf json))) ++ "}"

        _ ->
            Json.Encode.encode 0 json



-- part: kindOf


kindOf : Json.Decode.Value -> String
kindOf json =
    let
        decoder =
            Json.Decode.oneOf
                [ Json.Decode.map (always "string") Json.Decode.string
                , Json.Decode.map (always "number") Json.Decode.float
                , Json.Decode.map (always "boolean") Json.Decode.bool
                , Json.Decode.map (always "object") (Json.Decode.keyValuePairs Json.Decode.value)
                , Json.Decode.map (always "array") (Json.Decode.list Json.Decode.value)
                ]
    in
    Result.withDefault "null" (Json.Decode.decodeValue decoder json)



-- part: containsPattern, imports: Regex


containsPattern : String -> String -> Bool
containsPattern source =
    Regex.contains (Maybe.withDefault Regex.never (Regex.fromString source))



-- part: epochMs


{-| Rounded down. A leap second counts as the last millisecond of its minute.
-}
epochMs : String -> Int
epochMs text =
    let
        numberIn start end =
            Maybe.withDefault 0 (String.toInt (String.slice start end text))

        -- Years start in March, so that a leap day comes last, and 400 early, so that none is negative.
        months =
            (numberIn 0 4 + 400) * 12 + numberIn 5 7 - 3

        years =
            months // 12

        days =
            years * 365 + years // 4 - years // 100 + years // 400 + (153 * modBy 12 months + 2) // 5 + numberIn 8 10 - 865566

        ( zoneLength, offset ) =
            if String.endsWith "Z" text then
                ( 1, 0 )

            else if String.slice -6 -5 text == "-" then
                ( 6, -(numberIn -5 -3 * 60 + numberIn -2 (String.length text)) )

            else
                ( 6, numberIn -5 -3 * 60 + numberIn -2 (String.length text) )

        fraction =
            Maybe.withDefault 0 (String.toInt (String.left 3 (String.slice 20 -zoneLength text ++ "000")))
    in
    ((days * 24 + numberIn 11 13) * 60 + numberIn 14 16 - offset) * 60000 + min 59999 (numberIn 17 19 * 1000 + fraction)



-- part: compareDigits


{-| Below, at or above zero, as the first integer is to the second.
-}
compareDigits : String -> String -> Int
compareDigits left right =
    if left == right then
        0

    else if String.startsWith "-" left && String.startsWith "-" right then
        compareDigits (String.dropLeft 1 right) (String.dropLeft 1 left)

    else if String.startsWith "-" right then
        1

    else if String.startsWith "-" left || ( String.length left, left ) < ( String.length right, right ) then
        -1

    else
        1



-- part: isMultipleOf


{-| The step comes as its last ten digits and those before them, since an `Int` cannot hold twenty.
-}
isMultipleOf : ( Int, Int ) -> String -> Bool
isMultipleOf ( stepHigh, stepLow ) text =
    let
        reduce high low =
            if low >= 10000000000 then
                reduce (high + 1) (low - 10000000000)

            else if low < 0 then
                reduce (high - 1) (low + 10000000000)

            else if ( high, low ) >= ( stepHigh, stepLow ) then
                reduce (high - stepHigh) (low - stepLow)

            else
                ( high, low )

        append digit ( high, low ) =
            reduce (high * 10) (low * 10 + Char.toCode digit - Char.toCode '0')
    in
    String.foldl append ( 0, 0 ) (String.filter Char.isDigit text) == ( 0, 0 )
