module Main exposing (main)

{-| The test puts a subscription to each port in place of the empty one.
-}

import Json.Decode exposing (Decoder, Error, Value)
import Main.Awkward.Ports
import Main.Ports as P


type Msg
    = Run (Cmd Msg)


main : Program Value () Msg
main =
    Platform.worker
        { init = \_ -> ( (), Cmd.none )
        , update = \(Run command) _ -> ( (), command )
        , subscriptions = \_ -> Sub.none
        }


{-| Two ports with one schema have two types, so the value passes from one to the other as JSON.
-}
relay : (a -> Value) -> Decoder b -> (b -> Cmd Msg) -> Result Error a -> Msg
relay encode decoder send received =
    received
        |> Result.andThen (encode >> Json.Decode.decodeValue decoder)
        |> Result.map send
        |> Result.withDefault (P.sendRefusal "refused")
        |> Run
