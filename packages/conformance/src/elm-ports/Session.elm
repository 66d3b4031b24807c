module Main exposing (main)

{-| For jwt_schema.yaml: renews the token that it starts with.
-}

import Json.Decode
import Main.Flags
import Main.Ports


main : Program Json.Decode.Value () ()
main =
    Platform.worker
        { init = \flags -> ( (), Main.Ports.sendNewJwt (renewed flags) )
        , update = \_ _ -> ( (), Cmd.none )
        , subscriptions = \_ -> Sub.none
        }


renewed : Json.Decode.Value -> Main.Ports.NewJwt
renewed flags =
    case Json.Decode.decodeValue Main.Flags.flagsDecoder flags |> Result.map .currentJwt of
        Ok (Just token) ->
            "renewed " ++ token

        Ok Nothing ->
            "first"

        Err _ ->
            "refused"
