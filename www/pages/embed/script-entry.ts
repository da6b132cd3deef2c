// The entry of splitabu-player.js. It exports nothing, so that the tag is its whole interface.

// The stand-in must come first, to outlive an error in any other module.
import "./stand-in";
import "./player-element";
