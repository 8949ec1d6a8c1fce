// Written by scripts/import-names/generate.py. Edit its inputs, not this file.
/*! Derived from the data of these packages, under their licences.

conda-pypi:

MIT License

Copyright (c) 2022 Jaime Rodríguez-Guerra

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

pigar:

BSD 3-Clause License

Copyright (c) 2020, XiaoChao Dong (@damnever) <dxc.wolf@gmail.com>
All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

3. Neither the name of the copyright holder nor the names of its
   contributors may be used to endorse or promote products derived from
   this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

*/

/** Top-level modules of which some distribution provides only a part. */
export const SPLIT_ROOTS: string = `
Products
airflow
ansys
arro3
autogluon
awslabs
azure
backports
cerebras
collective
cuda
databricks
dbt
dissect
flufl
flytekitplugins
gcloud
google
haystack_integrations
jaraco
key_value
keyrings
langgraph
livekit
llama_index
logilab
mkdocstrings_handlers
mpl_toolkits
nvidia
odc
opencensus
openinference
openlineage
opentelemetry
orangecontrib
orbax
pdm
plone
poetry
repoze
robocorp
ruamel
snowflake
sphinxcontrib
sphinxext
suitcase
testing
traceloop
z3c
zc
zope
`

/** Packages that many distributions share. */
export const NAMESPACES: string = `
Products
airflow.providers
airflow.providers.apache
airflow.providers.cncf
airflow.providers.common
airflow.providers.microsoft
ansys
ansys.api
autogluon
awslabs
azure
azure.ai
azure.ai.language
azure.ai.translation
azure.ai.vision
azure.cognitiveservices
azure.cognitiveservices.language
azure.cognitiveservices.search
azure.cognitiveservices.vision
azure.communication
azure.data
azure.datalake
azure.iot
azure.keyvault
azure.kusto
azure.maps
azure.messaging
azure.mgmt
azure.mgmt.datalake
azure.monitor
azure.purview
azure.search
azure.storage
azure.synapse
backports
collective
cuda
databricks
databricks.labs
dissect
flufl
flytekitplugins
gcloud.aio
gcloud.rest
google
google.ads
google.ai
google.analytics
google.apps
google.area120
google.cloud
google.cloud.devtools
google.cloud.sql
google.iam
google.identity
google.maps
google.shopping
haystack_integrations
jaraco
keyrings
livekit
livekit.plugins
llama_index
llama_index.agent
llama_index.callbacks
llama_index.embeddings
llama_index.graph_stores
llama_index.indices
llama_index.llms
llama_index.multi_modal_llms
llama_index.packs
llama_index.postprocessor
llama_index.program
llama_index.question_gen
llama_index.readers
llama_index.retrievers
llama_index.storage
llama_index.tools
llama_index.vector_stores
logilab
nvidia
odc
opencensus.ext
openinference
openlineage
opentelemetry
opentelemetry.exporter
opentelemetry.exporter.otlp
opentelemetry.exporter.otlp.proto
opentelemetry.propagator
opentelemetry.resource
opentelemetry.resource.detector
opentelemetry.util
orangecontrib
orbax
plone
plone.app
repoze
robocorp
ruamel
snowflake
sphinxcontrib
sphinxext
suitcase
z3c
zc
zope
zope.app
`
