FROM python:3.13-slim

COPY . /source
RUN pip install --no-cache-dir -r /source/requirements/run.txt /source \
    && useradd --create-home vdexserver

USER vdexserver
WORKDIR /home/vdexserver
ENV VDEXSERVER_HOST=0.0.0.0 VDEXSERVER_DATA_DIRS=/data
EXPOSE 8000
ENTRYPOINT ["vdexserver"]
CMD ["serve"]
