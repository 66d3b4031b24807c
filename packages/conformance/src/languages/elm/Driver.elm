port module Driver exposing (Trip, run, through)

import Json.Decode as Decode exposing (Decoder, Error(..), Value)
import Json.Encode as Encode


port requests : (( String, String ) -> msg) -> Sub msg


port answers : String -> Cmd msg


{-| A type's name, and the way from JSON through that type and back.
-}
type alias Trip =
    ( String, Decoder Value )


through : String -> Decoder a -> (a -> Value) -> Trip
through name decoder encode =
    ( name, Decode.map encode decoder )


run : List Trip -> Program () () ( String, String )
run trips =
    Platform.worker
        { init = \_ -> ( (), Cmd.none )
        , update = \request _ -> ( (), answers (answer trips request) )
        , subscriptions = \_ -> requests identity
        }


answer : List Trip -> ( String, String ) -> String
answer trips ( name, text ) =
    case List.filter (\( other, _ ) -> other == name) trips of
        ( _, trip ) :: _ ->
            case Decode.decodeValue trip (parsed text) of
                Ok value ->
                    "ok\t" ++ Encode.encode 0 value

                Err error ->
                    "error\t" ++ Encode.encode 0 (Encode.list identity (pathOf error)) ++ "\t" ++ Encode.encode 0 (Encode.string (describe error))

        [] ->
            Debug.todo ("No type is named " ++ name)


{-| Apart from the trip, because `decodeString` would turn a crash into an error.
-}
parsed : String -> Value
parsed text =
    case Decode.decodeString Decode.value text of
        Ok value ->
            value

        Err _ ->
            Debug.todo ("Not JSON: " ++ text)


{-| `Json.Decode.nullable` tries null first, so its last error is the one that counts.
-}
pathOf : Error -> List Value
pathOf error =
    case error of
        Field key inner ->
            Encode.string key :: pathOf inner

        Index index inner ->
            Encode.int index :: pathOf inner

        OneOf errors ->
            List.concatMap pathOf (List.take 1 (List.reverse errors))

        Failure _ _ ->
            []


{-| `errorToString` quotes the value, and so would seem to name every place.
-}
describe : Error -> String
describe error =
    case error of
        Field key inner ->
            "/" ++ key ++ describe inner

        Index index inner ->
            "/" ++ String.fromInt index ++ describe inner

        OneOf errors ->
            String.join " or " (List.map describe errors)

        Failure message _ ->
            ": " ++ message
