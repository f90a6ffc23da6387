- id: plumbline
  name: plumbline
  description: Format Java, Kotlin, XML, HTML and JSON files.
  entry: plumbline format --write --force-exclude
  args: ['--']
  language: node
  files: '(?i)\.(java|kts?|xml|html?|json[c5]?)$'
  require_serial: true

- id: plumbline-changed
  name: plumbline (changed lines)
  description: Format only the lines of Java, Kotlin, XML, HTML and JSON files that the commit changes.
  entry: plumbline format --write --force-exclude --changed=HEAD
  args: ['--']
  language: node
  files: '(?i)\.(java|kts?|xml|html?|json[c5]?)$'
  require_serial: true
