- id: plumbline
  name: plumbline
  description: Format Java, Kotlin, Groovy, XML, HTML and JSON files.
  entry: plumbline format --write --force-exclude
  args: ['--']
  language: node
  files: '(?i)\.(java|kts?|groovy|gradle|gvy|xml|html?|json[c5]?)$|(^|[./])jenkinsfile$'
  require_serial: true

- id: plumbline-changed
  name: plumbline (changed lines)
  description: Format only the lines of Java, Kotlin, Groovy, XML, HTML and JSON files that the commit changes.
  entry: plumbline format --write --force-exclude --changed=HEAD
  args: ['--']
  language: node
  files: '(?i)\.(java|kts?|groovy|gradle|gvy|xml|html?|json[c5]?)$|(^|[./])jenkinsfile$'
  require_serial: true
