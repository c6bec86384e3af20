version: 1
title: 組見本
inputs: [../specimen/specimen.txt]
kind: text
style: {extends: ../specimen/specimen.yaml, direction: vertical}
