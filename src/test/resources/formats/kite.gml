Creator "a test"
graph [
  # the vertices
  node [ id 1 label "T&#111;p" cost 7 graphics [ x 10 y 20 fill "#ffffff" ] ]
  node [ id 2 ] node [ id 3 ] node [ id 4 ] node [ id 5 ]
  edge [ source 1 target 2 value 2.5 graphics [ Line [ point [ x 1 y 1 ] ] ] ]
  edge [ source 2 target 3 ] edge [ source 1 target 3 ] edge [ source 3 target 4 ]
]
