// Walk a vocabulary with cocoda-sdk's Skosmos provider, and print what it made of the answers.
import { cdk, SkosmosApiProvider } from "cocoda-sdk"

const [api, VOCID, uri, language, search] = process.argv.slice(2)
const scheme = { uri, VOCID }
cdk.addProvider(SkosmosApiProvider)
const registry = cdk.initializeRegistry({ provider: "SkosmosApi", api, schemes: [scheme] })
registry.languages = [language]

const schemes = await registry.getSchemes()
const top = await registry.getTop({ scheme })
const found = await registry.search({ search, scheme })
const seen = {
  schemes,
  top,
  found,
  narrower: await registry.getNarrower({ concept: top[0] }),
  concepts: await registry.getConcepts({ concepts: [found[0]] }),
  ancestors: await registry.getAncestors({ concept: found[0] }),
  suggested: await registry.suggest({ search, scheme }),
  types: await registry.getTypes({ scheme }),
}
console.log(JSON.stringify(seen, (key, value) => key === "_registry" ? undefined : value))
