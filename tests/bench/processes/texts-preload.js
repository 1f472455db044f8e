// `solve --lines` cannot take a paste of several lines, and a process for each would spend its time
// loading models. So the input is a JSON list, which the command gets when it splits it into lines.
const { split } = String.prototype;

String.prototype.split = function (...args) {
  if (!this.startsWith('{"texts":')) return split.apply(this, args);
  String.prototype.split = split;
  return JSON.parse(this).texts;
};
