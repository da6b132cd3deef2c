// The entry of splitabu-player.js. It exports nothing, so that the tag is its whole interface.
import "./player-element";
