version: 1
title: 組見本
inputs: [specimen.txt]
kind: text
style: specimen.yaml
