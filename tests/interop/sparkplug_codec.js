// Eclipse Tahu's Sparkplug codec, a line at a time. Hex becomes JSON, and JSON becomes hex.
const readline = require("node:readline");
const codec = require("sparkplug-payload").get("spBv1.0");

// A 64-bit number goes as text, since JSON.stringify would round it.
const exact = (_, value) => (value?.low === undefined ? value : { long: value.toString() });

readline.createInterface({ input: process.stdin }).on("line", (line) => {
  if (line.startsWith("{")) {
    console.log(Buffer.from(codec.encodePayload(JSON.parse(line))).toString("hex"));
  } else {
    console.log(JSON.stringify(codec.decodePayload(Buffer.from(line, "hex")), exact));
  }
});
