# Prints the time and F0 of each frame of a sound, by Praat's autocorrelation method.
form Pitch
  sentence file
endform
Read from file: file$
To Pitch: 0.01, 75, 600
frames = Get number of frames
for frame to frames
  time = Get time from frame number: frame
  hertz = Get value in frame: frame, "Hertz"
  appendInfoLine: time, " ", hertz
endfor
