"""An index as editors type it (索引原稿): a heading and its pages on each line."""
