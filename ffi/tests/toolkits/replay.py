"""Usage: replay.py CAPTURE PNG. Prints the vertex shader of each draw, and saves the last draw's target."""

import sys

import renderdoc as rd

rd.InitialiseReplay(rd.GlobalEnvironment(), [])
capture = rd.OpenCaptureFile()
assert capture.OpenFile(sys.argv[1], "", None).OK()
result, replay = capture.OpenCapture(rd.ReplayOptions(), None)
assert result.OK(), result.Message()

draws = [action for action in replay.GetRootActions() if action.flags & rd.ActionFlags.Drawcall]
for draw in draws:
    replay.SetFrameEvent(draw.eventId, True)
    print(replay.GetPipelineState().GetShaderReflection(rd.ShaderStage.Vertex).debugInfo.files[0].contents)

picture = rd.TextureSave()
picture.resourceId, picture.destType, picture.alpha = draws[-1].outputs[0], rd.FileType.PNG, rd.AlphaMapping.Discard
assert replay.SaveTexture(picture, sys.argv[2]).OK()
replay.Shutdown()
capture.Shutdown()
rd.ShutdownReplay()
