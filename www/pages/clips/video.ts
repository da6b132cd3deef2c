// Writes a clip as a video, with the browser's own encoder.

import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import type { CreateEncoder } from "./encoder";

/** In bits a second. It is ample for flat colours, and keeps small text sharp. */
const BITRATE = 4_000_000;
/** Some players stumble over a frame that lasts for seconds, so a still picture is repeated. */
const LONGEST_FRAME_SECONDS = 0.2;

const NO_ENCODER =
  "this browser cannot make a video here. Some browsers can only on a secure (https) site. A GIF works in all of them";

export const createEncoder: CreateEncoder = async ({ canvas }) => {
  const { width, height } = canvas;
  // Every slide program plays H.264 ("avc") in an MP4 file, but not every browser can write it.
  // VP8 comes before VP9, because Firefox encodes VP9 very slowly.
  const codec = await getFirstEncodableVideoCodec(["avc", "vp8", "vp9"], {
    width,
    height,
    bitrate: BITRATE,
  });
  if (!codec) throw new Error(NO_ENCODER);

  const format = codec === "avc" ? new Mp4OutputFormat() : new WebMOutputFormat();
  const target = new BufferTarget();
  const output = new Output({ format, target });
  const source = new CanvasSource(canvas, { codec, bitrate: BITRATE });
  output.addVideoTrack(source);
  await output.start();

  let elapsedSeconds = 0;
  return {
    ending: format.fileExtension,
    allowsGlides: true,
    async addFrame(seconds) {
      const repeats = Math.ceil(seconds / LONGEST_FRAME_SECONDS);
      for (let repeat = 0; repeat < repeats; repeat++) {
        await source.add(elapsedSeconds, seconds / repeats);
        elapsedSeconds += seconds / repeats;
      }
    },
    async finish() {
      await output.finalize();
      if (!target.buffer) throw new Error("the browser's encoder gave no video");
      return target.buffer;
    },
    cancel: () => output.cancel(),
  };
};
