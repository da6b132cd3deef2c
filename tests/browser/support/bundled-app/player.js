import "splitabu/element";

document.body.append(document.createElement("splitabu-player"));
