version: 1
title: Week 3
seed: 7
reveal: all
exercises:
  - {id: wrap, points: 4}
  - {id: ray-sphere, points: 10}
  - {id: ./flip-polygon, points: 6}
